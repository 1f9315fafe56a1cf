import { stringify } from "@helmgen/core";
import { defineValues, group, leaf, valuesSchema, valuesTree } from "@helmgen/template";
import { helms, thrown, typecheck } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { inferred, yaml } from "../src/index.js";
import { write } from "./support.js";

const textOf = (values) => write(valuesTree(values));

describe("a module that its maintainer has edited", () => {
  const values = defineValues(
    inferred({
      ...yaml`# -- Number of pods.`,
      replicas: z.int().min(1).default(2),
      ...yaml.trailing`# or more`,
      ...yaml`
              # -- The zone.`,
      zone: leaf({ type: "string", default: "a" }),
      ...yaml``,
      level: z.enum(["info", "debug"]).default("info").describe("How much to log."),
      ...yaml`## Replaces the chart's name.`,
      nameOverride: z.string().optional(),
      ...yaml`The image.`,
      image: group({
        ...yaml`# -- (string) Its tag.`,
        tag: "1",
        pull: { always: true },
      }),
      added: 5,
      gone: undefined,
    }),
  );

  it("keeps each comment, however its key is declared", () => {
    expect(textOf(values)).toBe(`# -- Number of pods.
replicas: 2 # or more

# -- The zone.
zone: a

# How much to log.
level: info
## Replaces the chart's name.
# nameOverride: ""
# The image.
image:
  # -- (string) Its tag.
  tag: "1"
  pull:
    always: true
added: 5
`);
  });

  it("describes each key by its comment, unless its declaration does", () => {
    const { replicas, zone, level, nameOverride, image } = valuesSchema(values).properties;
    expect(
      [replicas, zone, level, nameOverride, image, image.properties.tag].map((key) => key.description),
    ).toEqual([
      "Number of pods.",
      "The zone.",
      "How much to log.",
      "Replaces the chart's name.",
      "The image.",
      "Its tag.",
    ]);
  });

  it.each(helms())("is strict with Helm $version only where it was tightened", (helm) => {
    const files = {
      "values.yaml": textOf(values),
      "values.schema.json": JSON.stringify(valuesSchema(values)),
      "templates/a.yaml": stringify({
        replicas: values.replicas,
        tag: values.image.tag,
        added: values.added,
      }),
    };
    const render = (given) => helm.render(files, { values: given })["templates/a.yaml"];
    expect(render({ added: null, unknown: 1 })).toEqual([{ replicas: 2, tag: "1" }]);
    const { message } = thrown(() => render({ replicas: 0, zone: 1, image: { tag: 1, pull: { other: 1 } } }));
    for (const key of ["replicas", "zone", "tag", "other"]) expect(message).toContain(key);
  });
});

it("keeps the text of a comment, with a backslash that is no escape and with what is put into it", () => {
  const values = defineValues(inferred({ ...yaml`# C:\users ${80} {{ x }}`, a: 1 }));
  expect(textOf(values)).toBe("# C:\\users 80 {{ x }}\na: 1\n");
});

const loop = {};
loop.a = loop;

it.each([
  ["a list", () => inferred([1]), "NOT_A_MAPPING", "plain object"],
  ["an object that holds itself", () => inferred(loop), "TOO_DEEP", "a.a.a"],
  ["a function", () => inferred({ a: { b: [() => 1] } }), "INVALID_VALUE", "a.b[0]: a function"],
  ["a schema as an item", () => inferred({ a: [z.int()] }), "INVALID_VALUE", "a[0]: the items"],
  ["a comment that is not spread", () => inferred({ a: [yaml`# x`] }), "INVALID_VALUE", "a[0]: write ..."],
  ["a comment outside inferred()", () => defineValues({ ...yaml`# x`, a: 1 }), "INVALID_VALUE", "inferred()"],
  ["a call of the tag", () => yaml("# x"), "INVALID_VALUE", "is a tag"],
])("refuses %s", (_, action, code, message) => {
  expect(thrown(action)).toMatchObject({ code, message: expect.stringContaining(message) });
});

it("gives an edited key its new type, whatever its hint still says", () => {
  const source = `import { inferred, yaml } from "@helmgen/from-values";
import { defineValues, type Expr, group, leaf } from "@helmgen/template";
import { z } from "zod";

const defaults = {
  ...yaml\`# A comment\`,
  tightened: z.enum(["a", "b"]).default("a"),
  declared: leaf<number>({ type: "integer" }),
  changed: "http",
  narrowed: "TCP",
  filled: { key: 1 },
  closed: group({ ...yaml\`# A comment\`, on: true }),
  items: [...yaml\`# A comment\`, 1],
  containers: [],
  added: false,
} as const;
interface Hints {
  tightened: any;
  declared: any;
  changed: number;
  narrowed: "TCP" | "UDP";
  filled: Record<string, any>;
  containers: { name: string }[];
  deleted: string;
}
export const values = defineValues(inferred<typeof defaults, Hints>(defaults));

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
export const same: Same<
  typeof values extends Expr<infer Data> ? Data : never,
  {
    tightened: "a" | "b";
    declared: number | undefined;
    changed: string;
    narrowed: "TCP" | "UDP";
    filled: { key: number };
    closed: { on: boolean };
    items: number[];
    containers: { name: string }[];
    added: boolean;
  }
> = true;
`;
  expect(typecheck(import.meta.dirname, { "edited.ts": source }, { declaration: true })).toEqual([]);
});
