// The forms that print as hand-written charts do.
import { spread } from "@helmgen/core";
import { helms, thrown } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import {
  bind,
  blockScalar,
  context,
  define,
  defineValues,
  each,
  entry,
  fn,
  joinMaps,
  lines,
  merge,
  omitEmpty,
  omitFalsy,
  pipeline,
  quoted,
  release,
  str,
  tpl,
  unquoted,
  when,
  yamlText,
} from "../src/index.js";
import { rendersAs } from "./support/cases.js";
import { documentsOf, source } from "./support/chart.js";

const v = defineValues({
  count: "2",
  big: 10_000_000,
  on: true,
  free: null,
  unset: null,
  none: z.string().optional(),
  repository: "nginx",
  tag: z.any().default(1.5),
  names: ["a", "b"],
  labels: z.record(z.string(), z.string()).default({ team: "x" }),
  noLabels: {},
  items: "- name: {{ .Release.Name }}\n- 2\n",
  entries: "a: 1\nb: |\n  text\n",
  blank: " \n",
  manifests: "kind: A\n---\nkind: B",
});

const sizes = define("sizes", {
  count: unquoted(v.count),
  free: unquoted(v.free),
  tag: unquoted`v${v.none}`,
});
const selector = define("selector", { app: release.name });

rendersAs(
  "unquoted()",
  v,
  {},
  {
    "lets YAML read a string": [unquoted(v.count), 2],
    "keeps a large number": [unquoted(v.big), 10_000_000],
    "gives null for an absent value": [
      [unquoted(v.free), unquoted(v.none), unquoted("")],
      [null, null, null],
    ],
    "joins values": [unquoted`${v.repository}:${v.tag}${v.free}`, "nginx:1.5"],
    "prints a number as Go does, and a str as str does": [
      unquoted`v${v.big}-${str`${v.big}`}`,
      "v1e+07-10000000",
    ],
    "takes conditions and loops": [
      unquoted`[${each(v.names, (name) => unquoted`${name}`)}${when(v.on, v.count, v.free)}]`,
      ["ab2"],
    ],
    "keeps a brace as text": [unquoted`a{{${v.count}`, "a{{2"],
    "is a key": [each(v.names, (name) => entry(unquoted`${name}.conf`, 1)), { "a.conf": 1, "b.conf": 1 }],
    "is data to a function": [
      fn.toJson([unquoted(v.count), unquoted(v.free), unquoted`x${v.free}`]),
      '[2,null,"x"]',
    ],
    "is data to a variable": [bind("count", unquoted(v.count), (count) => fn.add(count, 1)), 3],
    "is left out by omitEmpty()": [
      { a: omitEmpty(unquoted(v.none)), b: omitEmpty(unquoted(v.count)) },
      { b: 2 },
    ],
    "is printed by a named template": [sizes(), { count: 2, free: null, tag: "v" }],
    "is read back from a named template": [fn.toJson(sizes()), '{"count":2,"free":null,"tag":"v"}'],
  },
);

rendersAs(
  "yamlText()",
  v,
  {},
  {
    "is a key's value": [yamlText(v.entries), { a: 1, b: "text\n" }],
    "is an item": [
      [yamlText(v.entries), yamlText(v.count)],
      [{ a: 1, b: "text\n" }, 2],
    ],
    "gives items": [
      [1, ...yamlText(tpl(v.items)), 3],
      [1, { name: "release" }, 2, 3],
    ],
    "gives entries": [joinMaps({ c: 3 }, yamlText(v.entries)), { a: 1, b: "text\n", c: 3 }],
    "loses a key to a later part of a merge": [merge(yamlText(v.entries), { a: 2 }), { a: 2, b: "text\n" }],
    "hides a key of an earlier part": [merge({ a: 2 }, yamlText(v.entries)), { a: 1, b: "text\n" }],
    "gives null for a blank text": [
      { a: yamlText(v.blank), b: yamlText(v.none) },
      { a: null, b: null },
    ],
    "gives no members for a blank text": [
      [[...yamlText(v.blank)], joinMaps(yamlText(v.none))],
      [[], {}],
    ],
    "has fields": [yamlText(v.entries).b, "text\n"],
  },
);

rendersAs(
  "joinMaps()",
  v,
  {},
  {
    "joins all kinds of part": [
      joinMaps(selector(), v.labels, v.noLabels, v.free, when(v.on, { on: "yes" }), entry(v.repository, 1)),
      { app: "release", team: "x", on: "yes", nginx: 1 },
    ],
    "is empty without entries": [joinMaps(v.noLabels, v.free), {}],
    "is an item": [
      [joinMaps({ a: 1 }, v.labels), joinMaps(v.noLabels, { a: 1 })],
      [{ a: 1, team: "x" }, { a: 1 }],
    ],
    "gives a function the last of two entries": [joinMaps({ team: 1 }, v.labels).team, "x"],
  },
);

rendersAs(
  "quoted()",
  v,
  {},
  {
    "makes a string of any scalar": [
      [quoted(v.tag), quoted(v.on), quoted(v.entries), quoted(1)],
      ["1.5", "true", "a: 1\nb: |\n  text\n", "1"],
    ],
    "gives null for an absent value": [
      [quoted(v.free), quoted(when(v.none, 1)), quoted(null)],
      [null, null, null],
    ],
    "joins the pieces of a loop": [quoted(each(v.names, (name) => name)), "ab"],
    "is data to a function": [fn.toJson([quoted(v.tag), quoted(v.free)]), '["1.5",null]'],
  },
);

rendersAs(
  "a list with no declared type",
  v,
  { free: [10_000_000, "a b", true] },
  {
    "is joined": [fn.join(v.free, ","), "10000000,a b,true"],
    "may be one value, or absent": [
      [fn.join(v.tag, ","), fn.sortAlpha(v.tag), fn.join(v.unset, ",")],
      ["1.5", ["1.5"], ""],
    ],
  },
);

const footer = define("footer", lines("x", when(v.on, "y")));
const conf = (header) =>
  blockScalar(
    header,
    str`tag=${v.tag}${v.free}`,
    v.none,
    each(v.names, (name) => str`  ${name};`),
    "",
    v.entries,
  );
const CONF = "tag=1.5\n  a;\n  b;\n\na: 1\nb: |\n  text";

rendersAs(
  "blockScalar()",
  v,
  {},
  {
    "ends in one newline or none": [
      { a: conf("|"), b: [conf("|-")] },
      { a: `${CONF}\n`, b: [CONF] },
    ],
    "folds lines": [blockScalar(">-", "a", v.count, "", when(v.on, "c")), "a 2\nc"],
    "indents a first line that has several": [
      [{ a: blockScalar("|", v.items) }],
      [{ a: "- name: {{ .Release.Name }}\n- 2\n" }],
    ],
    "takes the lines of a named template": [
      blockScalar("|", footer(), "{{ z", footer()),
      "x\ny\n{{ z\nx\ny\n",
    ],
    "may be empty": [
      [blockScalar("|"), blockScalar("|", when(v.none, "a"))],
      ["", ""],
    ],
    "is data to a function": [fn.toJson(conf("|-")), JSON.stringify(CONF)],
    "is read back from a named template": [define("conf", { a: conf("|") })().a, `${CONF}\n`],
  },
);

rendersAs(
  "each()",
  v,
  {},
  {
    "gives several items a round with spread()": [
      each(v.names, (name) => spread(["-n", name])),
      ["-n", "a", "-n", "b"],
    ],
  },
);

describe.each(helms())("Helm $version", (helm) => {
  it("takes the text of several documents", () => {
    expect(documentsOf(helm, v, [yamlText(v.manifests), yamlText(v.blank)])).toEqual([
      { kind: "A" },
      { kind: "B" },
    ]);
  });
});

it("writes no guards, quotes or tests of keys", () => {
  const tree = {
    image: unquoted`${v.repository}:${v.tag}`,
    replicas: unquoted(fn.default(v.free, 1)),
    labels: joinMaps({ app: "web" }, v.labels),
    env: ["a", ...yamlText(tpl(v.items))],
    port: quoted(v.free),
    script: blockScalar("|", str`run ${v.tag}`, when(v.on, tpl(v.items))),
    config: fn.mergeOverwrite(v.labels, v.labels),
  };
  expect(source(v, tree)).toMatchInlineSnapshot(`
    "image: {{ .Values.repository }}:{{ .Values.tag }}
    replicas: {{ .Values.free | default 1 }}
    labels:
      app: web
      {{- with .Values.labels }}
      {{- toYaml . | nindent 2 }}
      {{- end }}
    env:
      - a
      {{- tpl .Values.items . | nindent 2 }}
    port: {{ .Values.free | quote }}
    script: |
      run {{ .Values.tag }}
      {{- if .Values.on }}
      {{- tpl .Values.items . | nindent 2 }}
      {{- end }}
    config:
      {{- toYaml (mergeOverwrite (deepCopy (.Values.labels | default dict)) (.Values.labels | default dict)) | nindent 2 }}
    "
  `);
});

it("writes a named template under its bare name with prefix: false", () => {
  const tree = { a: define("name", "a", { prefix: false })(), b: define("name", "b")() };
  expect(source(v, tree).match(/(?<=define ")[^"]+/g)).toEqual(["chart.name", "name"]);
  for (const helm of helms()) expect(documentsOf(helm, v, tree)).toEqual([{ a: "a", b: "b" }]);
});

it.each([
  [() => unquoted`a\n${v.count}`, "EXPRESSION_MISUSE", "use yamlText()"],
  [() => source(v, { a: unquoted(v.names) }), "WRONG_TYPE", "a list cannot stand in text"],
  [() => blockScalar("a"), "EXPRESSION_MISUSE", "starts with one of | |- > >-"],
  [() => fn.dig(v.labels, "a", 1), "EXPRESSION_MISUSE", "an array of keys"],
  [() => joinMaps({}, v.names), "WRONG_TYPE", "joinMaps() takes maps, and argument 2"],
])("refuses %s", (make, code, reason) => {
  expect(thrown(make)).toMatchObject({ code, reason: expect.stringContaining(reason) });
});

const loose = defineValues({
  on: true,
  off: false,
  zero: 0,
  blank: "",
  none: null,
  text: null,
  list: [],
  map: { a: 1 },
});

rendersAs(
  "what hand-written code is used to",
  loose,
  { text: "a\n  b" },
  {
    "omitFalsy() leaves out what with skips": [
      Object.fromEntries(
        ["on", "off", "zero", "blank", "none", "list", "map"].map((key) => [
          `${key}Key`,
          omitFalsy(loose[key]),
        ]),
      ),
      { onKey: true, mapKey: { a: 1 } },
    ],
    "a value that is a whole line of a block scalar may have several lines": [
      blockScalar("|", "first", str`${loose.text}`, "last"),
      "first\na\n  b\nlast\n",
    ],
    "one of Helm's objects is handed on whole": [pipeline("string")`(${context.Chart}).Name`, "chart"],
    "a field follows the context directly": [pipeline("string")`${context}.Chart.Name`, "chart"],
    "a list for hand-written code keeps an absent value, and has no item for a when() that is off": [
      pipeline(
        "string",
      )`toJson ${[loose.none, when(loose.off, "a"), when(loose.on, "b"), when(loose.off, "c", when(loose.on, "d"))]}`,
      '[null,"b","d"]',
    ],
  },
);
