import { join } from "node:path";
import { typecheck } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";

const PRELUDE = `
import { bind, define, defineValues, each, entry, merge, omitEmpty, str, when, withValue } from "@helmgen/template";
import { z } from "zod";
import { k8s } from "./dist/index.js";

const v = defineValues({
  on: true,
  name: "web",
  port: 80,
  tag: z.string().optional(),
  names: ["a"],
  numbers: [1],
  limits: z.record(z.string(), z.int()).default({}),
  image: { repository: "nginx", tag: "1", digest: "", pullPolicy: "Always", registry: { host: "a", port: 1 } },
});
const pod = k8s.resource("Pod");
`;

const port = (fields) => `name: "a", ports: [{ containerPort: 1, ${fields} }]`;

/** A container's fields with one mistake, and what the message must say. */
const MISTAKES = [
  ['name: "a", imgae: "b"', 'unknownField: "imgae"'],
  ['name: "a", volumeMounts: [{ name: "a", mountpath: "/a" }]', 'unknownField: "mountpath"'],
  [port('protocl: "TCP"'), 'unknownField: "protocl"'],
  ['name: "a", securityContext: { runAsuser: 1 }', 'unknownField: "runAsuser"'],
  ['name: "a", env: each(v.names, (name) => ({ name, valeu: name }))', 'unknownField: "valeu"'],
  ['image: "b"', 'missingField: "name"'],
  ['name: "a", ports: [{ name: "http" }]', 'missingField: "containerPort"'],
  ["name: v.port", 'field: "name"; takes: string; got: number'],
  ["name: v.tag", 'field: "name"; takes: string; got: string | undefined'],
  ['name: when(v.on, "a")', 'field: "name"; takes: string; got: '],
  ['name: "a", image: v.image', 'field: "image"; takes: string; got: { repository: string'],
  ['name: "a", image: omitEmpty(v.limits)', 'field: "image"; takes: string; got: { [x: string]: number; }'],
  ['name: "a", stdin: "true"', 'field: "stdin"; takes: boolean; got: "true"'],
  [
    'name: "a", imagePullPolicy: v.image.pullPolicy',
    /field: "imagePullPolicy"; takes: "Always" .*; got: string/,
  ],
  [port('protocol: "tcp"'), /field: "protocol"; takes: .*"TCP".*; got: "tcp"/],
  [port(`hostPort: str\`\${v.port}\``), 'field: "hostPort"; takes: number; got: string'],
  ['name: "a", args: v.name', 'field: "args"; takes: string[]; got: string'],
  ['name: "a", args: ["a", ...v.numbers]', 'field: "args"; takes: string; got: number'],
  ['name: "a", env: v.limits', 'field: "env"; takes: IEnvVar[]; got: { [x: string]: number; }'],
  [
    'name: "a", env: each(v.limits, (value, name) => ({ name, value }))',
    'field: "value"; takes: string; got: number',
  ],
  ['name: "a", resources: { limits: { cpu: v.on } }', /field: "cpu"; takes: .*; got: boolean/],
  [
    'name: "a", livenessProbe: { httpGet: { port: 80, path: v.port } }',
    'field: "path"; takes: string; got: number',
  ],
];

/** A pod's `containers`, with the container in each construct. */
const CONSTRUCTS = {
  each: (container) => `each(v.names, () => (${container}))`,
  "each in a list": (container) => `[each(v.names, () => (${container}))]`,
  omitEmpty: (container) => `[omitEmpty(${container})]`,
  when: (container) => `[when(v.on, ${container})]`,
  otherwise: (container) => `when(v.on, [], [${container}])`,
  withValue: (container) => `[withValue(v.tag, () => (${container}))]`,
  bind: (container) => `bind("x", v.name, () => [${container}])`,
  merge: (container) => `[merge({ tty: true }, ${container})]`,
  define: (container) => `[define("a", ${container})()]`,
  "define with parameters": (container) => `[define("a", { n: 1 }, () => (${container}))({ n: 2 })]`,
  "three of them": (container) => `each(v.names, () => when(v.on, merge(${container})))`,
};

/** Mistakes in a field's whole value, whose name the type of the field gives. */
const FIELDS = [
  ["hostname: omitEmpty(v.limits)", /takes: string; got: .*number.*"hostname"/],
  ["priority: when(v.on, v.name)", /takes: number; got: string.*"priority"/],
  ["priority: withValue(v.tag, (tag) => tag)", /takes: number; got: string.*"priority"/],
  ["hostname: each(v.names, (name) => name)", /takes: string; got: string\[\].*"hostname"/],
  ["hostname: merge(v.limits)", /takes: string; got: .*"hostname"/],
  ['priority: define("a", v.name)()', /takes: number; got: string.*"priority"/],
  ["nodeSelector: merge(v.limits)", /takes: string; got: number.*"nodeSelector"/],
  [
    "nodeSelector: each(v.names, (name) => entry(name, v.port))",
    /takes: string; got: number.*"nodeSelector"/,
  ],
  ["imagePullSecrets: [when(v.on, v.name)]", /takes: ILocalObjectReference; got: string.*"imagePullSecrets"/],
  ["hostname: v.names", /Reference<string\[\]>.*"hostname", string/],
  ["priority: v.name", /Expr<string>.*"priority", number/],
];

const spec = (fields) => `pod({ spec: { ${fields} } });`;
const RIGHT = '{ name: "a", ports: [{ containerPort: v.port, protocol: "TCP" }], args: ["a", ...v.names] }';
const statements = [
  ...Object.values(CONSTRUCTS).flatMap((wrap) =>
    [RIGHT, ...MISTAKES.map(([fields]) => `{ ${fields} }`)].map((container) =>
      spec(`containers: ${wrap(container)}`),
    ),
  ),
  ...FIELDS.map(([field]) => spec(`containers: [], ${field}`)),
];
const first = PRELUDE.split("\n").length;
const faults = typecheck(join(import.meta.dirname, ".."), { "cases.ts": PRELUDE + statements.join("\n") });

/** All that the compiler says of one statement. */
const messages = (fields) =>
  faults
    .filter(({ line }) => line === first + statements.indexOf(spec(fields)))
    .map(({ message }) => message)
    .join("\n");

function expectMessage(fields, expected) {
  expect(messages(fields)).toMatch(expected);
  expect(messages(fields).length, messages(fields)).toBeLessThanOrEqual(600);
}

describe.each(Object.entries(CONSTRUCTS))("inside %s", (_, wrap) => {
  it("accepts a container that is right", () => {
    expect(faults.filter(({ line }) => line < first)).toEqual([]);
    expect(messages(`containers: ${wrap(RIGHT)}`)).toBe("");
  });

  it.each(MISTAKES)("names the mistake in %s", (fields, expected) => {
    expectMessage(`containers: ${wrap(`{ ${fields} }`)}`, expected);
  });
});

it.each(FIELDS)("names the field of %s", (field, expected) => {
  expectMessage(`containers: [], ${field}`, expected);
});
