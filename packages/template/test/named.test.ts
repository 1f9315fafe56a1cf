import { stringify } from "@helmgen/core";
import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { Compiler } from "../src/compiler.js";
import {
  context,
  define,
  defineValues,
  each,
  external,
  fn,
  merge,
  override,
  pipeline,
  release,
  str,
  when,
} from "../src/index.js";
import { chartFiles, documentsOf, render } from "./support/chart.js";

const values = defineValues({ on: false, hosts: ["a", "b"], port: z.int().optional(), extra: {} });

describe.each(helms())("Helm $version", (helm) => {
  it("passes typed arguments, with defaults, and the root objects", () => {
    const url = define(
      "url",
      { host: z.string(), port: 80 },
      ({ host, port }) => str`${host}.${release.namespace}:${port}`,
    );
    const all = define("all", { hosts: z.array(z.string()) }, ({ hosts }) =>
      each(hosts, (host) => url({ host, port: values.port })),
    );
    const tree = { one: url({ host: "x" }), all: all({ hosts: values.hosts }) };
    expect(render(helm, values, tree)).toEqual({
      one: "x.default:80",
      all: ["a.default:80", "b.default:80"],
    });
    expect(render(helm, values, tree, { port: 10_000_000 }).all[0]).toBe("a.default:10000000");
  });

  it("lets a result stand as a document, in a function and before a field", () => {
    const thing = define("thing", when(values.on, { name: release.name, extra: values.extra }));
    const tree = [thing(), { json: fn.toJson(thing()), name: thing().name, thing: thing() }];
    const data = { name: "release", extra: { text: "a\nb\n" } };
    expect(documentsOf(helm, values, tree)).toEqual([{ json: "null" }]);
    expect(documentsOf(helm, values, tree, { on: true, extra: data.extra })).toEqual([
      data,
      { json: JSON.stringify({ extra: data.extra, name: "release" }), name: "release", thing: data },
    ]);
  });

  it("calls hand-written templates", () => {
    const helpers = `{{- define "lib.labels" }}
app: {{ .Release.Name }}
{{- end }}
{{- define "lib.name" }}{{ .context.Release.Name }}-{{ .suffix }}{{ end }}
{{- define "lib.port" }} 10000000 {{ end }}
{{- define "lib.on" }}{{ if .Values.on }}true{{ end }}{{ end }}
{{- define "lib.none" }}{{ end }}`;
    const labels = external("lib.labels", "map");
    const tree = {
      labels: labels(),
      merged: merge({ app: "mine", tier: "web" }, labels(), external("lib.none", "map")()),
      names: each(values.hosts, (suffix) =>
        external("lib.name", "string")({ context, suffix, unused: values.port }),
      ),
      scalars: [external("lib.port", "integer")(), external("lib.on", "boolean")()],
      none: external("lib.none", "list")(),
    };
    expect(
      helm.render({ ...chartFiles(values, { it: tree }), "templates/_lib.tpl": helpers })[
        "templates/it.yaml"
      ],
    ).toEqual([
      {
        labels: { app: "release" },
        merged: { app: "release", tier: "web" },
        names: ["release-a", "release-b"],
        scalars: [10_000_000, false],
        none: [],
      },
    ]);
  });

  it("lets a parent override a default", () => {
    const extra = define("extra", { tier: "db" }, { overridable: true });
    const child = new Compiler({ prefix: "db" });
    const files = {
      "charts/db/Chart.yaml": "apiVersion: v2\nname: db\nversion: 1.0.0\n",
      "charts/db/templates/a.yaml": stringify(child.document({ labels: merge({ team: "none" }, extra()) })),
      "charts/db/templates/_helmgen.tpl": stringify(child.definitions()),
    };
    const labels = (parent) => helm.render({ ...files, ...parent })["charts/db/templates/a.yaml"][0].labels;
    expect(labels({})).toEqual({ team: "none", tier: "db" });
    expect(
      labels(chartFiles(undefined, { _overrides: override("db.extra", { team: release.name }) })),
    ).toEqual({
      team: "release",
    });
  });

  it("gathers a template that nothing calls", () => {
    const compiler = new Compiler({ prefix: "lib" });
    compiler.gather(define("name", str`${release.name}!`));
    const files = {
      "templates/_a.tpl": stringify(compiler.definitions()),
      "templates/a.yaml": 'a: {{ include "lib.name" . }}',
    };
    expect(helm.render(files)["templates/a.yaml"]).toEqual([{ a: "release!" }]);
  });

  it("writes any other function through the escape hatch", () => {
    const tree = {
      a: each(
        values.hosts,
        (host) => pipeline("string")`printf "%s\t%s" ${host} ${fn.upper(release.name)} | swapcase`,
      ),
      b: pipeline("list")`chunk 1 ${values.hosts}`,
      c: fn.add(pipeline("integer")`add1 ${values.port}`, 1),
    };
    expect(render(helm, values, tree)).toEqual({ a: ["A\trelease", "B\trelease"], b: [["a"], ["b"]], c: 2 });
  });
});
