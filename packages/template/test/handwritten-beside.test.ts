import { block, node, raw, statement } from "@helmgen/core";
import { z } from "zod";
import {
  bind,
  define,
  defineValues,
  each,
  fn,
  merge,
  omitEmpty,
  pipeline,
  when,
  withValue,
} from "../src/index.js";
import { rendersAs } from "./support/cases.js";

const values = defineValues({
  hosts: ["a", "b"],
  aliases: ["x"],
  debug: false,
  name: z.string().optional(),
  labels: { k: "theirs" },
});
const off = () => node("mine", block("if .Values.debug"));
const releaseName = () => raw("{{ $.Release.Name }}");

rendersAs(
  "hand-written code",
  values,
  { name: "n" },
  {
    "does not capture a loop's variable": [
      each(values.hosts, (of) => node({ of }, block("range $host := $.Values.aliases"))),
      [{ of: "a" }, { of: "b" }],
    ],
    "does not capture a bound one": [bind("x", values.hosts[0], (x) => [statement("$x := 5"), x]), ["a"]],
    "keeps $ in a part that moves": [
      each(values.hosts, (host) => fn.toJson({ host, tls: when(values.debug, true), of: releaseName() })),
      ["a", "b"].map((host) => JSON.stringify({ host, of: "release" })),
    ],
    "keeps $ and the dot beside arguments": [
      define("about", { host: "" }, ({ host }) => ({
        host,
        a: releaseName(),
        b: pipeline("string")`.Release.Name`,
      }))({ host: "h" }),
      { host: "h", a: "release", b: "release" },
    ],
    "keeps the dot under withValue()": [
      withValue(values.name, (name) => ({ name, of: raw("{{ .Release.Name }}") })),
      { name: "n", of: "release" },
    ],
    "under a false block is absent in a function": [
      [fn.toJson({ k: off(), j: 1 }), fn.join([off(), "x"], ","), fn.len([off(), "x"])],
      ['{"j":1}', "x", 1],
    ],
    "under a false block hides nothing": [
      { merged: merge(values.labels, { k: off() }), omitted: omitEmpty({ k: off() }) },
      { merged: { k: "theirs" } },
    ],
    "under a false block leaves a mapping empty": [
      [{ k: off() }, merge({ k: off() }, { k: off() })],
      [{}, {}],
    ],
    "under a false block is absent where it is read": [
      bind("x", { a: node(1, block("if .Values.debug")), b: 1 }, (x) => ({ a: x.a, b: x.b })),
      { b: 1 },
    ],
    "under a false block leaves a list empty": [
      each(values.hosts, () => node(1, block("if $.Values.debug"))),
      [],
    ],
  },
);
