import { join } from "node:path";
import { typecheck } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";

const PRELUDE = `
import { comment, node } from "@helmgen/core";
import { z } from "zod";
import { and, bind, define, defineValues, each, entry, eq, type Expr, external, fail, fallback, fn, group, gt, isSet, joinMaps, unquoted, yamlText, leaf, lines, lookup, merge, not, omitEmpty, type Optional, pipeline, reduce, release, required, str, type Templated, type Text, tpl, type ValuesOf, when, withValue } from "@helmgen/template";

interface Port { name?: string; containerPort: number; protocol?: "TCP" | "UDP" }
interface Container {
  name: string;
  image?: string;
  args?: string[];
  ports?: Port[];
  env?: { name: string; value?: string }[];
  imagePullPolicy?: "Always" | "IfNotPresent";
  resources?: { limits?: Record<string, string | number> };
}
interface Spec { replicas?: number; count: number; labels?: Record<string, string>; containers: Container[]; extra?: unknown }

const v = defineValues({
  replicas: z.int().default(2),
  name: "web",
  on: false,
  tag: z.string().optional(),
  policy: z.enum(["Always", "IfNotPresent"]).default("Always"),
  plainPolicy: "Always",
  args: z.array(z.string()).default([]),
  env: z.record(z.string(), z.string()).default({}),
  ports: [{ name: "http", port: 80 }],
  tls: z.object({ secret: z.string() }).optional(),
  resources: {},
  list: [],
  free: null,
  log: group({ level: leaf<"info" | "debug">({ default: "info" }), file: leaf<string>({}) }),
  length: 1,
});
const spec = (part: Templated<Partial<Spec>>) => part;
const whole = (all: Templated<Spec>) => all;
const container = (one: Templated<Container>) => one;
const is = <T>(expression: Expr<T>) => expression;
type Json = string | Json[] | { [key: string]: Json };
declare const json: Json, text: Text, maybe: Optional<string>, ports: Optional<Port[]>, labels: Templated<Record<string, string>>;
const selector = define("selector", { app: release.name });
const url = define("url", { host: z.string(), port: 80 }, ({ host, port }) => str\`\${host}:\${port}\`);
`;

const ACCEPTED = [
  "whole({ count: unquoted(v.name), labels: joinMaps(selector(), v.env, yamlText(v.name)), containers: [...yamlText(v.tag)] })",
  "container({ name: unquoted`${v.name}:${v.tag}`, image: fn.dig(v.resources, ['a', v.name], 'b') })",
  "container({ name: fn.default(v.tag, 'x'), image: fn.urlParse(v.name).host, args: fn.default(v.args, ['a']) })",
  "spec({ labels: fn.merge(v.env, { a: 'b' }), extra: fn.mergeOverwrite(v.resources, v.free) })",
  "spec({ replicas: when(not(v.on), v.replicas), labels: merge(v.env, selector()) })",
  "whole({ count: when(v.on, 1, when(v.tag, 2, v.length)), containers: [] })",
  "whole({ count: when(v.on, 1, fail('no')), containers: [when(v.on, { name: 'a' })], extra: v.free })",
  "container({ name: v.name, image: v.tag, imagePullPolicy: v.policy, resources: v.resources, ports: v.list, args: v.free })",
  "container({ name: fallback(v.tag, 'x'), image: v.tls.secret, imagePullPolicy: when(v.on, 'Always') })",
  "container({ name: required(v.tag, 'tag'), env: each(v.env, (value, name) => ({ name, value })) })",
  "container({ name: 'a', ports: each(v.ports, (p) => ({ name: p.name, containerPort: p.port, protocol: 'TCP' })) })",
  "container({ name: 'a', ports: [{ containerPort: 1 }, each(v.ports, (p) => when(v.on, { containerPort: p.port }))] })",
  "container({ name: 'a', args: ['x', ...v.args, ...when(v.on, ['y', v.name]), v.tag, ...v.list, ...each(2, (n) => str`${n}`)] })",
  "container({ name: node('a', comment('c')), args: omitEmpty(v.args), resources: omitEmpty({ limits: when(v.on, { cpu: 1 }) }) })",
  "container({ name: withValue(v.tls, (tls) => tls.secret, 'none'), image: withValue(v.tag, (tag) => fn.upper(tag)) })",
  "container(bind('x', v.name, (name) => ({ name })))",
  "container(merge({ name: 'a' }, when(v.on, { image: 'b' })))",
  "is<'a' | 'b'>(merge({ name: 'a' }, when(v.on, { name: 'b' })).name), container(merge({ name: 'a' }, when(v.on, { name: 'b' })))",
  "spec({ labels: joinMaps({ a: when(v.on, 'b') }, { a: when(not(v.on), 'c') }) })",
  "spec({ labels: entry(v.name, 'a') }), spec({ labels: when(v.on, entry(v.name, 'a')) })",
  "container(define('c', { name: v.name, image: v.tag, args: ['a', when(v.on, 'b')], ports: [{ containerPort: 1, protocol: 'TCP' }] })())",
  "container(define('c', container({ name: 'a' }))())",
  "spec({ containers: each(v.args, (name) => container({ name })) })",
  "spec({ containers: [when(v.on, container({ name: 'a' }))] })",
  "spec({ labels: each(v.ports, (p) => when(v.on, entry(p.name, str`${p.port}`))) })",
  "spec({ labels: merge({ a: when(v.on, 'b') }, each(v.env, (value, key) => entry(key, value)), v.resources) })",
  "spec({ labels: { a: v.tag, b: when(v.on, 'x') }, extra: { anything: each(v.free, (x) => x.deep.er) } })",
  "is<string>(url({ host: v.name })), url({ host: 'a', port: when(v.on, 1) })",
  "is<boolean>(and(eq(v.policy, 'Always'), gt(v.replicas, 1), isSet(v.tag), eq(v.free, 1), eq(v.tag, null), eq(1, v.replicas)))",
  "is<string | undefined>(fn.first(v.args)), is<number[]>(fn.reverse([1, v.replicas])), container({ name: fallback(v.args[0], '') })",
  "is<string | undefined>(fn.get(v.env, 'a')), is<Record<string, string>>(fn.omit(v.env, 'a')), is<number>(fn.len(v.env))",
  "is<string>(fn.join(each(v.ports, (p) => p.port), ',')), is<string[]>(fn.keys(merge(v.env, { a: 'b' })))",
  "is<number>(reduce(v.ports, 0, (sum, p) => fn.add(sum, p.port))), is<string>(tpl(v.name)), is<'info' | 'debug'>(v.log.level)",
  "is<string>(lines('a', when(v.on, ['b', 'c']), each(v.args, (arg) => when(arg, arg)), v.args))",
  "is<number>(pipeline('integer')`add1 ${v.replicas}`), is<string>(external('a', 'string')())",
  "container({ name: 'a', image: lookup<{ data: Record<string, string> }>('v1', 'Secret', '', 'a').data.key })",
  "is<'INFO' | 'DEBUG'>(fn.upper(v.log.level)), is<'always' | 'ifnotpresent'>(fn.lower(v.policy)), is<string>(fn.upper(v.free))",
  "((log: ValuesOf<{ level: string }>) => log.level)(v.log)",
  "str`${fallback(text, 'none')}${required(text, 'a')}${when(eq(text, 'a'), text)}${define('t', text)()}`",
  "container({ name: fallback(maybe, 'none'), image: when(v.on, maybe), ports: omitEmpty(ports) })",
  "container(merge({ name: 'a', image: maybe, ports })), spec(define('l', { labels })()), spec({ labels: when(v.on, labels) })",
  "<T extends string>(name: T, image: Expr<T>) => container({ name, image: when(v.on, image), env: [when(v.on, { name })] })",
  "<B extends Templated<Port>>(port: B) => container({ name: 'a', ports: each(v.args, () => port) })",
  "container(merge({ name: 'a', newField: 1 }) as Templated<Container>), when(v.on, v.name) as Optional<'a' | 'b'>",
  "((_: Templated<{ a: Json }>) => 0)(merge({ a: json }))",
  "((_: Templated<{ a: string }> | Expr<{ b: number }>) => 0)(merge({ b: 1 })), is<{ a: number }>(merge({ a: 1, b: 1 }))",
  "((_: Templated<Record<number, string>>) => 0)(merge({ '1': 'a' }))",
  "[selector, define('other', { app: 'a', b: 1 })].map((call) => call().app), [{ host: 'a' }].map(url)",
  "((call: () => Expr<{ app: string }>, result: ReturnType<typeof selector>) => result.app)(selector, selector())",
];

const REJECTED = [
  ["v.replicsa", /Did you mean 'replicas'/],
  ["spec({ replicas: v.name })", /not assignable/],
  ["spec({ replicas: str`1` })", /not assignable/],
  ["spec({ replicas: when(v.on, 'one') })", /not assignable/],
  ["spec({ replicas: when(v.on, 1, v.name) })", /not assignable/],
  ["whole({ count: when(v.on, 1), containers: [] })", /not assignable/],
  ["whole({ count: when(v.on, 1, when(v.on, 2)), containers: [] })", /not assignable/],
  ["container({ name: v.tag })", /not assignable/],
  ["container({ name: v.tls.secret })", /not assignable/],
  ["container({ name: v.log.file })", /not assignable/],
  ["container({ name: 'a', imagePullPolicy: v.plainPolicy })", /not assignable/],
  ["container({ name: 'a', resources: v.name })", /not assignable/],
  ["container({ name: 'a', imgae: 'b' })", /imgae/],
  ["container({ name: 'a', image: each(v.args, (a) => a) })", /not assignable/],
  ["container({ name: 'a', ports: each(v.ports, (p) => ({ containerPort: p.name })) })", /not assignable/],
  [
    "container({ name: 'a', ports: each(v.ports, (p) => ({ containerPort: p.port, nmae: p.name })) })",
    /unknownField: "nmae"/,
  ],
  ["container({ name: 'a', ports: [when(v.on, { containerPort: 1, nmae: 'x' })] })", /unknownField: "nmae"/],
  [
    "spec({ containers: each(v.args, (name) => when(v.on, { name, ports: [{ containerPort: 1, nmae: 'x' }] })) })",
    /"nmae"/,
  ],
  ["spec({ labels: merge(v.env, { a: 1 }) })", /not assignable/],
  ["container(merge({ name: 'a' }, when(v.on, { name: 1 })))", /not assignable/],
  ["is<'a'>(merge({ name: 'a' }, when(v.on, { name: 'b' })).name)", /not assignable/],
  ["spec({ labels: entry(v.name, 1) })", /not assignable/],
  ["spec({ labels: each(v.ports, (p) => entry(p.name, p.port)) })", /not assignable/],
  ["container(merge({ name: 'a' }, when(v.on, { imgae: 'b' })))", /unknownField: "imgae"/],
  [
    "container(define('c', { name: 'a', ports: each(v.args, (nmae) => ({ containerPort: 1, nmae })) })())",
    /unknownField: "nmae"/,
  ],
  ["container({ name: fallback(text, 'none') })", /'number' is not assignable to type 'string'/],
  ["url({ host: when(v.on, v.replicas, v.length) })", /takes: string; got: number.*"host"/],
  ["defineValues({ global: { labels: { a: 'a' } } }).global.lables", /Did you mean 'labels'/],
  ["container(define('c', merge({ name: 'a', imgae: 'b' }))())", /unknownField: "imgae"/],
  ["container(merge(define('c', { name: 'a', imgae: 'b' })(), { image: 'c' }))", /unknownField: "imgae"/],
  ["container(merge({ name: 'a', resources: merge({ limts: {}, limits: {} }) }))", /unknownField: "limts"/],
  ["spec({ labels: joinMaps(v.env, { a: 1 }) })", /not assignable/],
  ["container({ name: fn.default(v.name, v.tag) })", /not assignable/],
  ["unquoted(v.args)", /not assignable/],
  ["eq(v.policy, 'Never')", /neverEqualTo/],
  ["eq(v.replicas, '1')", /never/],
  ["gt(v.name, 1)", /notOrderedWith/],
  ["each(v.name, (x) => x)", /notAListOrMapOrCount/],
  ["each(v.ports, (p) => p.prot)", /prot/],
  ["str`${v.args}`", /not assignable/],
  ["fn.add(v.name, 1)", /not assignable/],
  ["fn.first(v.env)", /not assignable/],
  ["is<'INFO'>(fn.upper(v.log.level))", /not assignable/],
  ["is<'A'>(fn.upper(when(v.on, 'a')))", /not assignable/],
  ["url({})", /host/],
  ["url({ host: 1 })", /not assignable/],
  ["when('text', 1)", /not assignable/],
];

const statements = [...ACCEPTED, ...REJECTED.map(([code]) => code)];
const firstLine = PRELUDE.split("\n").length;

describe.each([{}, { noUncheckedIndexedAccess: true, exactOptionalPropertyTypes: true }])(
  "with strict and %j",
  (options) => {
    let all: unknown;
    const faults = () => {
      all ??= typecheck(
        join(import.meta.dirname, ".."),
        { "cases.ts": PRELUDE + statements.join(";\n") },
        options,
      );
      return all;
    };
    const messages = (code) =>
      faults()
        .filter(({ line }) => line === firstLine + statements.indexOf(code))
        .map(({ message }) => message);

    it("compiles the declarations", () => {
      expect(faults().filter(({ line }) => line < firstLine)).toEqual([]);
    });

    it.each(ACCEPTED)("accepts %s", (code) => {
      expect(messages(code)).toEqual([]);
    });

    it.each(REJECTED)("rejects %s", (code, message) => {
      expect(messages(code).join("\n")).toMatch(message);
    });
  },
);
