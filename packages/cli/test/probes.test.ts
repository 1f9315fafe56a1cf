import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { bundleOptions, toBundle } from "../src/load/bundle.js";
import { evaluate } from "../src/load/evaluate.js";
import { locate } from "../src/load/locate.js";
import { mapStacks, sourcePlaces } from "../src/load/stack.js";
import { instrument } from "../src/misuse/instrument.js";
import { project } from "./project.js";

function bundleOf(source) {
  const entry = join(project({ "chart.ts": source }).folder, "chart.ts");
  return toBundle(entry, buildSync({ ...bundleOptions(entry), plugins: [] }));
}

const run = (code) => import(`data:text/javascript;base64,${btoa(`${code}//# sourceURL=helmgen:bundle`)}`);

const PROGRAM = `
const log = [];
const note = (x) => (log.push(x), x);
const counted = { get a() { return note("get"); }, set a(x) { note("set"); }, list: [3, 1, 2] };
const strict = new Proxy({}, { get(_, key) { throw new Error(String(key)); }, has() { throw new Error("has"); } });
const none = globalThis.none;
counted.a ||= 1; counted.a &&= 2; counted[note("b")] ??= 3;
let named; named ||= () => {};
const kinds = { a: class { static B = class { b = 1; }; } };
class Base { at(i) { return i; } get length() { return 7; } }
class Child extends Base {
  #own = [1];
  constructor({ a = 1 } = {}, [b] = [2]) { super(); this.sum = a + b; }
  test(x) { return [#own in x, this.#own[0], this.#own.length, super.at(1), super.length, super["at"](2)]; }
}
function* steps([a, b = 2]) { if (yield a) yield b; }
outer: for (const [a, { b = 5 }] of [[1, {}], [2, {}]]) for (const c of [a, b]) if (note(c)) continue outer;
for (let [i] = [0]; i < 2; i++) note(i);
for (const [letter] in { ab: 1 }) note(letter);
const script = function (a, [b], { c = 1 }) { for (const [d] of a) if (d || b) return typeof c === "x" && a.map((e) => e[0]).length; };
const short = ({ a = 1 }) => a ? a[0] : a.length;
const own = { filter: (f) => f === note, length: 1 };
const key = "a";
export default [
  log, named.name, counted.b, typeof missing, typeof missing === "undefined" || missing, strict ? 1 : 2, strict === 1, [strict].length,
  none?.a.b.length, none?.a[note("never")].filter(note), none?.a?.at(0).b, none?.[0] ?? 1, none?.a.b || 2, delete none?.a[0],
  new kinds[key]().constructor.name, new kinds[key].B().b, (note(1), note(0)) ? 1 : 2, (await note(0)) || 3,
  new Child().sum, new Child().test(new Child()), [...steps([1])], own.filter(note), counted.list.toSorted()[0],
  [1, 2].map(function (x, i, all) { return [this.a, x, i, all]; }, { a: 1 }), ["1", "2"].map(parseInt), [0, 1].filter(Boolean),
  String(script), short.toString(), \`\${Child}\`, /a/.test("a") && 4 / note(2) === 2, Math.max(...counted.list),
  ((a) => { switch (note(a)) { case note(1): return "one"; case note(2): return "two"; case note(3): } })(2),
];`;

test("the probes change nothing that a program can see", async () => {
  const bundle = bundleOf(PROGRAM);
  const plain = await run(bundle.code);
  const { code } = instrument(bundle);
  expect(code.length).toBeGreaterThan(2 * bundle.code.length);
  expect((await run(code)).default).toEqual(plain.default);
});

test.each([
  "if (a && b.c.d) a.x = 1;",
  "if (missing) a.x = 1;",
  "a.x = a ? missing || 1 : 2;",
  "a.x = a.length === 2 || !a[0] || missing.length;",
  "a.x = b.c[0];",
  "a.x = b.c.length;",
  "a.x = b.map((x) => x);",
  "a.x = a.map(b);",
  "a.x = a.at(0)(1);",
  "a.x = a[0].c.d;",
  "for (const x of b) a.x = x;",
  "for (const x of b.c) a.x = x;",
  "const [x] = b; a.x = x;",
  "const [x] = b.c; a.x = x;",
  "const { x = 1 } = b.c; a.x = x;",
  "a.push(...b.c);",
  "a.push(...b);",
  "a.x = new Set(b);",
  "a.x = 'c' in b.c;",
  "b.c.d ||= 1;",
  "const c = { d: { get e() { throw new Error('own'); } } }; if (a[0] && c.d.e) a.x = 1;",
  "const c = { get e() { throw new Error('own'); } }; a.x = a.length && c.e === 1;",
  "const c = { get e() { throw new Error('own'); } }; a.x = (() => c)().e ? 1 : 2;",
  "const c = { get e() { throw new Error('own'); } }; a.x = a[0] && c?.e ? 1 : 2;",
  "const c = { get e() { throw new Error('own'); } }; a.x = c[a[0] ? 'e' : 'f'] ?? 1;",
  "const c = { at() { throw new Error('own'); } }; a.x = a[0] && c.at(0);",
  "const c = () => { throw new Error('own'); }; if (a[0] && c()) a.x = 1;",
  "a.x = a[0] === 1 && [1].map(() => { throw new Error('own'); });",
  "const f = ({ x = 1 }) => a[0] && x.y.z; f({});",
])("an error keeps its words, line and column: %s", async (statement) => {
  // The test runner has a format of its own for stacks.
  const { prepareStackTrace } = Error;
  Error.prepareStackTrace = undefined;
  onTestFinished(() => void Object.assign(Error, { prepareStackTrace }));

  const bundle = bundleOf(`const [a, b] = JSON.parse("[[1], {}]");\n${statement}`);
  const plain = await run(bundle.code).catch((error) => error);
  mapStacks(plain, sourcePlaces(bundle.map));
  const { reason, origin } = locate(plain, bundle.sources);
  expect(origin.line).toBe(2);
  await expect(evaluate(bundle, () => undefined)).rejects.toMatchObject({ reason, origin });
});
