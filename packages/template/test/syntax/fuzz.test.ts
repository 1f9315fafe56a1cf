import { HelmgenError } from "@helmgen/core";
import { parse, print } from "@helmgen/template/syntax";
import { helms, Random, withFolder } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { randomNumber, randomQuoted, randomTemplate } from "./random-template.js";

// For a longer run: FUZZ_SEED=2 FUZZ_CASES=20000 npx vitest run packages/template/test/syntax/fuzz.test.ts
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const CASES = Number(process.env.FUZZ_CASES ?? 600);

/** What we do not check, and the `else with` that a Helm built with Go before 1.23 lacks. */
const NO_VERDICT = /function ".*" not defined|undefined variable|unexpected <with> in else/;

function parsed(source) {
  try {
    return parse(source);
  } catch (error) {
    if (error instanceof HelmgenError && error.code === "TEMPLATE_SYNTAX") return undefined;
    throw error;
  }
}

/** Helm's parse error for each source, if any. A chart stops at its first bad file, but one lint takes many charts. */
function parseErrors(helm, sources) {
  const files = sources.flatMap((source, index) => [
    [`${index}/Chart.yaml`, "apiVersion: v2\nname: c\nversion: 1.0.0\n"],
    // Helm parses a file with such a name, and does not run it.
    [`${index}/templates/_a.tpl`, source],
  ]);
  const output = withFolder(new Map(files), (folder) => {
    try {
      return helm.run(["lint", ...sources.map((_, index) => `${index}`)], folder);
    } catch (error) {
      return error.message;
    }
  });
  const reports = output.split(/^==> Linting \d+$/m).slice(1);
  expect(reports).toHaveLength(sources.length);
  return reports.map((report) => /^\[ERROR\].*/m.exec(report)?.[0]);
}

const withoutPositions = (tree) =>
  JSON.stringify(tree, (key, value) => (key === "position" ? undefined : value));

it("parses or refuses any text, and prints a tree as text that gives the same tree", () => {
  const random = new Random(SEED);
  const trees = random.many(CASES * 10, CASES * 10, () => parsed(randomTemplate(random))).filter(Boolean);
  expect(trees.length).toBeGreaterThan(CASES * 2);
  const changed = trees.filter((tree) => withoutPositions(parse(print(tree))) !== withoutPositions(tree));
  expect(changed.map(print)).toEqual([]);
});

describe.each(helms())("Helm $version", (helm) => {
  it("parses the same texts as we do", () => {
    const random = new Random(SEED + Number.parseInt(helm.version, 10) * 1000);
    const sources = random.many(CASES, CASES, () => randomTemplate(random));
    const errors = parseErrors(helm, sources);
    const judged = sources
      .map((source, index) => ({ source, error: errors[index] }))
      .filter(({ error = "" }) => !NO_VERDICT.test(error));
    expect(judged.filter(({ source, error }) => Boolean(parsed(source)) === Boolean(error))).toEqual([]);
    expect(judged.filter(({ error }) => error).length).toBeGreaterThan(CASES / 4);
    expect(judged.filter(({ error }) => !error).length).toBeGreaterThan(CASES / 4);
  });

  it("gives literals the values that we do", () => {
    const random = new Random(SEED);
    const literals = random
      .many(CASES * 5, CASES * 5, () => random.pick([randomNumber, randomQuoted])(random))
      .map((text) => [text, parsed(`{{ ${text} }}`)?.nodes[0].pipe.commands[0].args[0]])
      // Go parses an integer past int64, but cannot use one.
      .filter(
        ([text, node]) => node?.text === text && !(Math.abs(node.value) >= 2 ** 63 && !text.includes(".")),
      )
      .map(([, node]) => node);
    const template = literals.map(({ text }) => `# {{ print ${text} | b64enc }}.\n`).join("");
    const output = helm.template({ "templates/a.yaml": `${template}a: 1` });
    const printed = [...output.matchAll(/^# (\S*)\.$/gm)].map(([, text]) =>
      Buffer.from(text, "base64").toString(),
    );
    const theirs = printed.map((text, index) =>
      literals[index].kind === "string"
        ? text
        : text.match(/[+-]?[\d.]+(?:e[+-]\d+)?/g).map((part) => Number(part) + 0),
    );
    const ours = literals.map(({ kind, value, imaginary }) =>
      kind === "string"
        ? value
        : (imaginary === undefined ? [value] : [value, imaginary]).map((part) => part + 0),
    );
    expect(literals.length).toBeGreaterThan(CASES);
    expect(theirs.map((value, index) => [literals[index].text, value])).toEqual(
      ours.map((value, index) => [literals[index].text, value]),
    );
  });
});
