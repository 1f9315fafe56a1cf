const WIDTH = 110;

export const code = (text, language = "ts ignore") => `\`\`\`${language}\n${text.trimEnd()}\n\`\`\``;

export const page = (...blocks) => `${blocks.flat(Infinity).filter(Boolean).join("\n\n")}\n`;

export const generatedFrom = (folder) =>
  `<!-- Generated from ${folder}. Change it there, and run \`pnpm docs:update\`. -->`;

/** A link to each entry of a list. */
export const index = (entries) =>
  entries.map(({ name }) => `[\`${name}\`](#${name.toLowerCase()})`).join(" · ");

/** A function's heading, signatures, meaning and example. */
export function entry(prefix, { name, signatures, meaning, example }) {
  const lines = signatures.map(({ generics, parameters, result }) => {
    const start = `${prefix}.${name}${generics}(`;
    const line = `${start}${parameters.join(", ")}): ${result}`;
    if (line.length <= WIDTH || parameters.length === 0) return line;
    return `${start}\n${parameters.map((each) => `  ${each}`).join(",\n")}\n): ${result}`;
  });
  return [`### ${name}`, code(lines.join("\n")), meaning, example && code(example)];
}

/** The declarations of types, with their comments and without their examples. */
export function typeList(declarations) {
  const texts = [...new Set(declarations)]
    .toSorted((a, b) => a.name.text.localeCompare(b.name.text, "en"))
    .map((each) => each.getSourceFile().text.slice(each.getStart(undefined, true), each.end));
  return code(texts.map((text) => text.replace(/^export /m, "")).join("\n\n"));
}
