import { thrown } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { fromValues, toSchema } from "../src/index.js";
import { write } from "./support.js";

const CLEAN = "# Größe 😀\nname: café\ntext: |\n  a\n  b\nports:\n- 80\n";
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");

describe("input as people save it", () => {
  it.each([
    ["UTF-8 bytes", Buffer.from(CLEAN)],
    ["an ArrayBuffer", new TextEncoder().encode(CLEAN).buffer],
    ["a byte-order mark in bytes", Buffer.from(`\ufeff${CLEAN}`)],
    ["a byte-order mark in text", `\ufeff${CLEAN}`],
    ["UTF-16LE", utf16(CLEAN.replaceAll("\n", "\r\n"))],
    ["UTF-16BE", utf16(CLEAN).swap16()],
    ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
    ["CR", CLEAN.replaceAll("\n", "\r")],
    ["no final newline", CLEAN.trimEnd()],
    ["a leading ---", `---\n${CLEAN}`],
    ["a closing ---", `${CLEAN}---\n`],
  ])("%s gives the clean file's result", (_, source) => {
    expect(write(fromValues(source))).toBe(CLEAN);
    expect(toSchema(fromValues(source))).toEqual(toSchema(fromValues(CLEAN)));
  });

  const data = { name: "café", text: "a\nb\n", ports: [80] };
  it.each([JSON.stringify(data), JSON.stringify(data, null, "\t"), data])(
    "%j becomes block YAML",
    (source) => {
      expect(write(fromValues(source))).toBe(CLEAN.replace(/#.*\n/, ""));
    },
  );

  it.each(["", "---\n", "# nothing yet\n"])("%j is an empty mapping", (text) => {
    expect(write({ a: fromValues(text) })).toContain("a: {}\n");
    expect(write(fromValues(text).add("a", 1))).toBe(`${text.replace("---\n", "")}a: 1\n`);
  });
});

describe("bad input", () => {
  const levels = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]\n`);
  const chain = Array.from({ length: 120 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}]\n`);
  it.each([
    ["Latin-1", Buffer.from("a: 1\r\nb: café\n", "latin1"), "INVALID_ENCODING", "2:7", "Latin-1"],
    ["UTF-16 without a mark", Buffer.from("a: 1\n", "utf16le"), "INVALID_ENCODING", "1:2", "UTF-16"],
    ["a control character", "a: 1\n# \x1b\n", "INVALID_ENCODING", "2:3", "U+001B"],
    ["a tab before a key", "a:\n\tb: 1\n", "INVALID_YAML", "2:1", "tab"],
    ["a tab before a later key", "a:\n  b: 1\n\tc: 2\n", "INVALID_YAML", "3:1", "tab"],
    ["a tab before an item", "a:\n\t- 1\n", "INVALID_YAML", "2:1", "tab"],
    ["a no-break space", "a:\u00a01\nb: 2\n", "INVALID_YAML", "1:3", "no-break"],
    ["a no-break space before a comment", "a:\u00a01 # one\n\nb: 2\n", "INVALID_YAML", "1:3", "no-break"],
    ["a Markdown fence", "```yaml\na: 1\n```\n", "INVALID_YAML", "1:1", "Markdown"],
    ["a comment of JavaScript", '// note\n{"a": 1}\n', "INVALID_YAML", "1:1", "comments start with #"],
    ["a merge conflict", "<<<<<<< HEAD\na: 1\n=======\n", "INVALID_YAML", "1:1", "merge conflict"],
    ["a missing space", "a:1\nb: 2\n", "INVALID_YAML", "1:1", 'a missing ": "'],
    ["wrong indentation", 'a:\n  b: "1"\n  # one\n\n  # two\n c: 2\n', "INVALID_YAML", "6:2", "same column"],
    ["a list", "# x\n- a\n", "NOT_A_MAPPING", "2:1", "a list"],
    ["a file name", "values.yaml", "NOT_A_MAPPING", "1:1", "a single value"],
    ["two documents", "a: 1\n---\nb: 2\n", "MULTIPLE_DOCUMENTS", "3:1", "Helm 3 ignores and Helm 4 merges"],
    ["infinity", "a:\n  b: .inf\n", "INVALID_NUMBER", "2:6", "a.b: Helm cannot read .inf"],
    ["broken syntax", "a: 1\nb: c: d\n", "INVALID_YAML", "2:4", "nested mappings"],
    ["a quote that is never closed", 'a: "x\nb: 1\n', "INVALID_YAML", "3:1", "quote"],
    ["an unquoted template", "a: {{ .Release.Name }}\n", "INVALID_KEY", "1:5", "put it in quotes"],
    ["a line separator", "a: x\u2028y\n", "INVALID_YAML", "1:5", "U+2028"],
    ["an unknown alias", "a: *b\n", "INVALID_ALIAS", "1:4", "no anchor &b"],
    ["a huge file", new Uint8Array(2 ** 24 + 1), "TOO_LARGE", "1:1", "16 MiB"],
    ["too many lines", `a: 1\n${"\n".repeat(700_000)}`, "TOO_LARGE", "700000:1", "700,000"],
    [
      "too many items deep down",
      `a: ${"[".repeat(90)}${"1,".repeat(80_000)}`,
      "TOO_LARGE",
      "1:139907",
      "700,000",
    ],
    [
      "aliases of a long key",
      `a: &a {"${"k".repeat(1e6)}": 1}\nb: [${"*a,".repeat(30)}]`,
      "TOO_LARGE",
      "2:62",
      "200,000",
    ],
    [
      "long text after many lines",
      `${"\n".repeat(690_000)}a: ${"x".repeat(400_000)}`,
      "TOO_LARGE",
      "690001:4",
      "700,000",
    ],
    ["deep nesting", `a: ${"[".repeat(1e6)}`, "TOO_DEEP", "1:104", "100 levels"],
    ["deep nesting by aliases", `a0: &a0 1\n${chain.join("")}`, "TOO_DEEP", "101:14", "100 levels"],
    ["aliases that multiply", `a0: &a0 1\n${levels.join("")}`, "TOO_LARGE", "7:14", "200,000"],
  ])("%s is refused with its place and cause", (_, source, code, place, cause) => {
    const error = thrown(() => fromValues(source, { file: "my.yaml" }));
    expect(error).toMatchObject({ name: "HelmgenError", code, message: expect.stringContaining(cause) });
    expect(error.message).toContain(`my.yaml:${place}: `);
  });

  it.each([undefined, null, 1, [1]])("%j is no source", (source) => {
    expect(thrown(() => fromValues(source)).code).toBe("NOT_A_MAPPING");
  });

  it.each([{ rewarp: true }, { file: 1 }, "values.yaml"])("%j are no options", (options) => {
    expect(thrown(() => fromValues("", options)).code).toBe("INVALID_OPTION");
  });
});
