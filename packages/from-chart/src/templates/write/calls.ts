import {
  argumentsOf,
  type Call,
  call,
  literal,
  NIL,
  pathOf,
  stringOf,
  unnamed,
  type Value,
} from "../evaluate/values.js";
import { untrimmed } from "../plan/structures.js";
import { type Code, constant, quoted } from "./code.js";
import { array, object, spread, writeList, writeMap } from "./collections.js";
import { choose, writeCondition } from "./conditions.js";
import { write } from "./expressions.js";
import { type Need, SIGNATURES, type Signature } from "./function-table.js";
import { goCode } from "./go-code.js";
import { isDataCall } from "./includes.js";
import { writeArithmetic, writeComparison, writeInteger } from "./numbers.js";
import { asText, formatted, writeText } from "./text.js";
import {
  ABSENT,
  ANY,
  BOOLEAN,
  isOnly,
  type Kind,
  listOf,
  mayBe,
  memberOf,
  NEVER,
  OPEN_MAP,
  present,
  STRING,
  type Type,
  unionOf,
} from "./types.js";
import type { Writer } from "./writer.js";

/** Writes a call, or gives `undefined` before it has written any argument. */
type Rule = (value: Call, writer: Writer) => Code | undefined;

const CERTIFICATE: Type = {
  kind: "map",
  fields: new Map([
    ["cert", STRING],
    ["key", STRING],
  ]),
};

const RULES: readonly (readonly [names: string, rule: Rule])[] = [
  ["not empty", writeNot],
  [
    "fromYaml fromYamlArray",
    ({ args: [text] }, writer) =>
      text && isDataCall(text, writer) ? write(untrimmed(text), writer) : undefined,
  ],
  ["trim", (value, writer) => (isDataCall(value, writer) ? write(untrimmed(value), writer) : undefined)],
  ["and", writeAnd],
  [
    "or",
    ({ args }, writer) =>
      write(
        args.reduceRight((other, value) => call("default", other, value)),
        writer,
      ),
  ],
  ["default", writeDefault],
  [
    "coalesce",
    ({ args }, writer) =>
      args.length === 0
        ? undefined
        : write(
            args.reduceRight((other, value) => call("default", other, value), NIL),
            writer,
          ),
  ],
  ["eq ne lt le gt ge deepEqual", writeComparison],
  ["add add1 sub mul div mod max min", writeArithmetic],
  ["int int64 atoi", ({ args: [value] }, writer) => value && writeInteger(value, writer)],
  ["toString", ({ args: [value] }, writer) => value && asText(write(value, writer), writer)],
  [
    "print",
    ({ args }, writer) =>
      writeText(
        args.map((value) => ({ kind: "output", value })),
        writer,
      ),
  ],
  ["printf", writePrintf],
  ["append concat", writeList],
  ["set", writeMap],
  [
    "prepend",
    ({ args: [list, item] }, writer) =>
      list && item && array([write(item, writer), spread(write(list, writer), writer)]),
  ],
  ["deepCopy", ({ args: [value] }, writer) => value && write(value, writer)],
  ["get index", writeLookup],
  ["dig", writeDig],
  ["required", writeRequired],
  ["fail", ({ args: [message] }, writer) => message && writer.call("fail", [write(message, writer)], NEVER)],
  [
    "tpl",
    ({ args: [text, dot] }, writer) =>
      text && dot && unnamed(dot).kind === "context"
        ? writer.call("tpl", [operand(text, "string", writer)], STRING)
        : undefined,
  ],
  ["sha256sum", writeChecksum],
  [
    "lookup",
    ({ args }, writer) =>
      args.length === 4
        ? writer.call(
            "lookup",
            args.map((arg) => write(arg, writer)),
            OPEN_MAP,
            "reference",
          )
        : undefined,
  ],
  [
    "semver",
    ({ args: [version] }, writer) => version && writer.call("fn.semver", [write(version, writer)], OPEN_MAP),
  ],
  [
    "urlParse",
    ({ args: [url] }, writer) =>
      url &&
      writer.call(
        "fn.urlParse",
        [write(url, writer)],
        { kind: "map", fields: new Map(), rest: STRING },
        "reference",
      ),
  ],
  ["regexFindAll regexSplit", writeMatches],
  [
    "date",
    ({ args: [layout, time] }, writer) =>
      layout && argumentsOf(time, "now") && writer.call("fn.now", [write(layout, writer)], STRING),
  ],
  [
    "genCA buildCustomCert",
    ({ name, args }, writer) =>
      args.length === 2
        ? writer.call(
            `fn.${name}`,
            args.map((arg, index) => operand(arg, name === "genCA" && index ? "number" : "string", writer)),
            CERTIFICATE,
          )
        : undefined,
  ],
  ["genSignedCert genSelfSignedCert", writeCertificate],
  [".Has .Get .Lines", writeMethod],
];

const RULE_BY_NAME = new Map(
  RULES.flatMap(([names, rule]) => names.split(" ").map((name) => [name, rule] as const)),
);

export function writeCall(value: Call, writer: Writer): Code {
  const { name, args } = value;
  const signature = SIGNATURES.get(name);
  const code =
    RULE_BY_NAME.get(name)?.(value, writer) ?? (signature && writeListed(value, signature, writer));
  if (code) return code;
  const isKnown = signature || RULE_BY_NAME.has(name) || name === "include";
  const reason = isKnown ? `helmgen has no ${name} for these arguments` : `helmgen has no function ${name}`;
  return goCode(
    name,
    args.map((arg) => write(arg, writer)),
    reason,
    writer,
  );
}

const KINDS: Readonly<Record<Need, readonly Kind[] | undefined>> = {
  string: ["string", "integer", "number", "boolean"],
  text: ["string", "integer", "number", "boolean"],
  number: ["string", "integer", "number"],
  list: ["list"],
  map: ["map"],
  other: undefined,
};

/** An argument, in a form that TypeScript takes for what the function needs. */
function operand(value: Value, need: Need, writer: Writer): Code {
  if (need === "number") return writeInteger(value, writer, true);
  const code = write(value, writer);
  if (need === "list") writer.loosen(code.type, "list");
  else if (need === "map") writer.loosen(code.type);
  else if (need !== "other") writer.loosen(code.type, "string", "number", "boolean");
  return code;
}

function writeListed({ name, args }: Call, signature: Signature, writer: Writer): Code | undefined {
  const { takes, gives, subject, isVariadic } = signature;
  if (isVariadic ? args.length === 0 : args.length !== takes.length) return undefined;
  const needOf = (index: number): Need => takes[index] ?? takes.at(-1) ?? "other";
  const codes = args.map((arg, index) => operand(arg, needOf(index), writer));
  const fits = codes.every(({ type }, index) => {
    const kinds = KINDS[needOf(index)];
    return !kinds || mayBe(type, ...kinds) || isOnly(type);
  });
  const isKind =
    name !== "kindIs" ||
    /^(?:string|bool|int|int64|float64|slice|map|invalid)$/.test(stringOf(args[0]) ?? "");
  if (!fits || !isKind) return goCode(name, codes, `helmgen has no ${name} for these arguments`, writer);
  const ordered = [...codes.slice(subject, subject + 1), ...codes.filter((_, index) => index !== subject)];
  const item = memberOf(ordered[0]?.type ?? ANY, null);
  const type =
    gives === "items"
      ? listOf(item)
      : gives === "item"
        ? item === ANY
          ? ANY
          : unionOf(item, ABSENT)
        : gives;
  return writer.call(`fn.${signature.name ?? name}`, ordered, type, "reference");
}

function writeNot(value: Call, writer: Writer): Code | undefined {
  const [inner] = value.args;
  if (!inner) return undefined;
  if (!argumentsOf(inner, "not", "empty")) return writeCondition(value, writer);
  return writer.call("not", [write(inner, writer)], BOOLEAN);
}

/** Go's `and` gives its first false operand, or else its last. */
function writeAnd({ args: [first, ...others] }: Call, writer: Writer): Code | undefined {
  if (!first) return undefined;
  if ([first, ...others].every(isTest)) return writeCondition(call("and", first, ...others), writer);
  const rest = others.length === 1 ? (others[0] as Value) : call("and", ...others);
  return choose(
    first,
    () => write(rest, writer),
    () => (isTest(first) ? constant(false) : write(first, writer)),
    writer,
  );
}

function isTest(named: Value): boolean {
  const value = unnamed(named);
  if (value.kind !== "call") return false;
  if (value.name === "and" || value.name === "or") return value.args.every(isTest);
  return (
    SIGNATURES.get(value.name)?.gives === BOOLEAN || /^(?:not|empty|eq|ne|[lg][te]|\.Has)$/.test(value.name)
  );
}

function writeDefault({ args: [other, value] }: Call, writer: Writer): Code | undefined {
  if (!other || !value) return undefined;
  if (isTest(other) && isTest(value)) return writeCondition(call("or", value, other), writer);
  const subject = unnamed(value);
  if (subject.kind === "literal") return write(subject.value ? value : other, writer);
  const [first, second] = [write(value, writer), write(other, writer)];
  const type = unionOf(present(first.type), second.type);
  return writer.call(
    isOnly(first.type, "string") ? "fallback" : "fn.default",
    [first, second],
    type,
    "reference",
  );
}

function writeRequired({ args: [message, value] }: Call, writer: Writer): Code | undefined {
  if (!message || !value) return undefined;
  const code = write(value, writer);
  return writer.call("required", [code, write(message, writer)], present(code.type), "reference");
}

function writePrintf({ args: [format, ...args] }: Call, writer: Writer): Code | undefined {
  const text = format && stringOf(unnamed(format));
  if (!format) return undefined;
  const pieces = text === undefined ? undefined : formatted(text, args);
  if (pieces) return writeText(pieces, writer);
  if (text !== undefined && (text.replaceAll("%%", "").match(/%/g)?.length ?? 0) !== args.length)
    return undefined;
  return writer.call(
    "fn.printf",
    [format, ...args].map((arg) => write(arg, writer)),
    STRING,
  );
}

/** `get` gives `""` for a key that is absent, and `index` gives nil. */
function writeLookup({ name, args: [collection, key, more] }: Call, writer: Writer): Code | undefined {
  if (!collection || !key || more) return undefined;
  const [of, at] = [write(collection, writer), write(key, writer)];
  const isPosition = name === "index" && (isOnly(at.type, "integer") || isOnly(of.type, "list"));
  writer.loosen(of.type, ...(isPosition ? ["list" as const] : []));
  if (!mayBe(of.type, isPosition ? "list" : "map"))
    return goCode(name, [of, at], `it gives ${name} what is no list or map`, writer);
  if (isPosition) return writer.call("fn.at", [of, at], memberOf(of.type, null), "reference");
  if (name === "index") return writer.call("fn.get", [of, at], ANY, "reference");
  return writer.call("fn.dig", [of, array([at]), constant("")], ANY, "reference");
}

function writeDig({ args }: Call, writer: Writer): Code | undefined {
  const [other, map] = args.slice(-2);
  if (args.length < 3 || !other || !map) return undefined;
  const keys = array(args.slice(0, -2).map((key) => write(key, writer)));
  return writer.call("fn.dig", [operand(map, "map", writer), keys, write(other, writer)], ANY, "reference");
}

function writeMatches({ name, args: [pattern, text, limit] }: Call, writer: Writer): Code | undefined {
  if (!pattern || !text || limit?.kind !== "literal" || limit.value !== -1) return undefined;
  return writer.call(
    `fn.${name}`,
    [write(text, writer), write(pattern, writer)],
    listOf(STRING),
    "reference",
  );
}

function writeCertificate({ name, args }: Call, writer: Writer): Code | undefined {
  const [commonName, ips, dnsNames, days, ca] = args;
  if (!commonName || !ips || !dnsNames || !days || Boolean(ca) !== (name === "genSignedCert"))
    return undefined;
  const options = [
    ...(ca ? [{ key: "ca", code: write(ca, writer) }] : []),
    { key: "days", code: operand(days, "number", writer) },
    ...Object.entries({ dnsNames, ips }).flatMap(([key, list]) =>
      list.kind === "literal" ? [] : { key, code: operand(list, "list", writer) },
    ),
  ];
  return writer.call(`fn.${name}`, [write(commonName, writer), object(options)], CERTIFICATE);
}

/** `include (print $.Template.BasePath "/a.yaml") . | sha256sum` */
function writeChecksum({ args: [text] }: Call, writer: Writer): Code | undefined {
  const [name, dot] = argumentsOf(text, "include") ?? [];
  const [format = NIL, ...args] = argumentsOf(name, "printf") ?? [];
  const pieces =
    argumentsOf(name, "print") ??
    formatted(stringOf(format) ?? "", args)?.map((piece) =>
      typeof piece === "string" ? literal(piece) : piece.value,
    );
  const [base, file, more] = pieces ?? [];
  const path = stringOf(file);
  if (!base || more || pathOf(base)?.join(".") !== "Template.BasePath" || !path?.startsWith("/"))
    return undefined;
  return dot && unnamed(dot).kind === "context"
    ? writer.call("checksum", [quoted(path.slice(1))], STRING)
    : undefined;
}

const METHODS: ReadonlyMap<string, readonly [name: string, gives: Type]> = new Map([
  ["Capabilities.APIVersions.Has", ["capabilities.apiVersions.has", BOOLEAN]],
  ["Files.Get", ["files.get", STRING]],
  ["Files.Lines", ["files.lines", listOf(STRING)]],
]);

function writeMethod(
  { name, args: [receiver = NIL, argument, more] }: Call,
  writer: Writer,
): Code | undefined {
  const [method, gives] = METHODS.get(`${pathOf(receiver)?.join(".")}${name}`) ?? [];
  return method && gives && argument && !more
    ? writer.call(method, [write(argument, writer)], gives, "reference")
    : undefined;
}
