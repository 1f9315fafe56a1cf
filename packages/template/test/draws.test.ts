import { createHash } from "node:crypto";
import { stringify } from "@helmgen/core";
import { helms, thrown } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { Compiler } from "../src/compiler.js";
import {
  bind,
  checksum,
  define,
  defineValues,
  each,
  eq,
  fallback,
  fn,
  lines,
  lookup,
  str,
  when,
} from "../src/index.js";
import { chartFiles, render } from "./support/chart.js";

const values = defineValues({ users: ["a", "b"], on: true });
const distinct = (items) => new Set(items).size;

describe.each(helms())("Helm $version", (helm) => {
  it("draws one random value once in a file, and a new one for each item or call", () => {
    const stored = lookup("v1", "Secret", "default", "db");
    const password = fallback(fn.b64dec(stored.data.password), fn.randAlphaNum(16));
    const outside = fn.uuidv4();
    const fresh = each(values.users, () => fn.uuidv4());
    const token = define("token", fn.uuidv4());
    const called = token();
    const out = render(helm, values, {
      same: [
        password,
        when(values.on, { deep: password }).deep,
        fn.trim(lines(password)),
        fn.trimPrefix(str`x${password}`, "x"),
      ],
      outside: each(values.users, () => outside),
      inside: each(values.users, () => [fn.uuidv4()].flatMap((id) => [id, id])),
      lists: { a: fresh, b: fresh },
      calls: [token(), token(), called, called],
    });
    expect(out.same[0]).toMatch(/^\w{16}$/);
    expect([out.same, out.outside, out.inside.flat(), out.calls].map(distinct)).toEqual([1, 1, 2, 3]);
    expect(out.lists.b).toEqual(out.lists.a);
  });

  it.each([
    ["one spread in two arrays", (ids) => ((spread) => [[...spread], [...spread]])([...ids])],
    ["an item of two arrays", (ids) => [[ids], [ids]]],
    ["an item under a condition, and a value", (ids) => [[when(values.on, ids)], fn.compact(ids)]],
    ["the body of a later loop", (ids) => [each(2, () => [ids])]],
  ])("runs a loop of draws once as %s", (_, use) => {
    const bodies = [() => fn.uuidv4(), () => str`id-${fn.uuidv4()}`];
    for (const [first, second] of render(helm, values, {
      all: bodies.map((body) => use(each(values.users, body))),
    }).all) {
      expect(distinct(first)).toBe(2);
      expect(second).toEqual(first);
    }
  });

  it("draws for each item of a loop that is written twice", () => {
    const ids = each(values.users, () => fn.uuidv4());
    const out = render(helm, values, { ids, text: lines(ids) });
    expect([out.ids, out.text.trim().split("\n")].map(distinct)).toEqual([2, 2]);
  });

  it("reads the clock once for one now()", () => {
    const time = fn.now("15:04:05.000000000");
    expect(distinct(render(helm, values, { times: [time, fn.trim(time)] }).times)).toBe(1);
  });

  it("tests and prints the same draw", () => {
    const coin = () => when(eq(fn.mod(fn.toInteger(fn.randNumeric(4)), 2), 0), 1);
    const { items } = render(helm, values, { items: each(40, () => ({ only: [coin()] })) });
    expect(new Set(items.map(({ only }) => JSON.stringify(only)))).toEqual(new Set(["[]", "[1]"]));
  });

  it("works a named template out once for all files and their checksums", () => {
    const id = define("id", fn.uuidv4(), { once: true });
    const pair = define("pair", { a: id(), b: lines(fn.uuidv4()) }, { once: true });
    const files = chartFiles(values, {
      a: { id: id(), pair: pair() },
      b: { id: id(), b: pair().b, sum: checksum("c.yaml") },
      c: { id: id() },
    });
    const rendered = helm.render(files);
    const [[a], [b]] = ["a", "b"].map((name) => rendered[`templates/${name}.yaml`]);
    expect(a.id).toHaveLength(36);
    expect([a.pair.a, b.id, b.b]).toEqual([a.id, a.id, a.pair.b]);
    expect(b.sum).toBe(createHash("sha256").update(`id: "${a.id}"\n`).digest("hex"));
  });

  it("shares a draw within one expression without a chart", () => {
    const id = fn.uuidv4();
    const [{ pair }] = helm.render({ "templates/it.yaml": stringify({ pair: str`${id}/${id}` }) })[
      "templates/it.yaml"
    ];
    expect(distinct(pair.split("/"))).toBe(1);
  });
});

function warningsOf(templates) {
  const compiler = new Compiler({ prefix: "chart", values });
  for (const [name, tree] of Object.entries(templates)) compiler.document(tree, name);
  return compiler.warnings().map(({ code, reason }) => `${code} ${reason.split(", and Helm")[0]}`);
}

it("warns of a draw that several files use", () => {
  const id = fn.uuidv4();
  const [token, kept] = [define("token", fn.uuidv4()), define("kept", fn.uuidv4(), { once: true })];
  expect(warningsOf({ "a.yaml": { id }, "b.yaml": { id } })).toEqual([
    "DRAWN_TWICE one uuidv4 is used in a.yaml and b.yaml",
  ]);
  expect(warningsOf({ "a.yaml": { id }, "b.yaml": { sum: checksum("a.yaml") } })).toEqual([
    'DRAWN_TWICE one uuidv4 is used in a.yaml and checksum("a.yaml")',
  ]);
  expect(warningsOf({ "a.yaml": { id: token() }, "b.yaml": { id: token() } })).toEqual([
    'DRAWN_TWICE the random value of "token" is used in a.yaml and b.yaml',
  ]);
  expect(
    warningsOf({ "a.yaml": { id, again: id, kept: kept() }, "b.yaml": { own: fn.uuidv4(), kept: kept() } }),
  ).toEqual([]);
});

it("warns of a loop of draws that no variable can stand for", () => {
  const ids = each(values.users, () => fn.uuidv4());
  expect(warningsOf({ "a.yaml": { ids, text: lines(ids) } })).toEqual([
    "DRAWN_TWICE an each() that draws random values is written more than once in a.yaml",
  ]);
  const bound = bind("ids", ids, (own) => ({ own, text: lines(each(own, (id) => id)) }));
  expect(warningsOf({ "a.yaml": bound })).toEqual([]);
});

it("refuses arguments for what is worked out once", () => {
  expect(thrown(() => define("id", { size: 1 }, ({ size }) => fn.randAlpha(size), { once: true })).code).toBe(
    "EXPRESSION_MISUSE",
  );
});
