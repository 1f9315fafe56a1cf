import { defineValues, leaf, omitEmpty, when } from "@helmgen/template";
import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { k8s } from "../src/index.js";
import { chartFiles, data } from "./support.js";

const values = defineValues({
  port: 10000000,
  debug: false,
  optional: leaf({ type: "string" }),
  env: k8s.values.env(),
  extraEnv: k8s.values.extraEnv(),
  other: k8s.values.env(),
});
const secret = { secretKeyRef: { name: "db", key: "url" } };
const pairs = (entries) => entries.map(({ name, value }) => `${name}=${value}`);

describe.each(helms())("Helm $version", (helm) => {
  it("makes strings of variables, keeps sources, and gives each name once", () => {
    const pod = { fieldRef: { fieldPath: "metadata.name" } };
    const own = {
      PORT: values.port,
      ON: true,
      MODE: "a",
      OPTIONAL: values.optional,
      DEBUG: when(values.debug, 1),
      POD: pod,
    };
    const tree = [...k8s.env(own, values.env, { LAST: "chart", NEW: 1 }), ...values.extraEnv];
    const env = { MODE: 0, DB: secret, EMPTY: "", GONE: null, LAST: "installer", BIG: 1e7, TEXT: "<a>\n\n" };
    expect(data(helm, values, tree, { env, extraEnv: [{ name: "X", value: "y" }] })).toEqual([
      { name: "PORT", value: "10000000" },
      { name: "ON", value: "true" },
      { name: "MODE", value: "0" },
      { name: "POD", valueFrom: pod },
      { name: "BIG", value: "10000000" },
      { name: "DB", valueFrom: secret },
      { name: "EMPTY", value: "" },
      { name: "LAST", value: "chart" },
      { name: "TEXT", value: "<a>\n\n" },
      { name: "NEW", value: "1" },
      { name: "X", value: "y" },
    ]);
  });

  it("tells without a flag whether any variable is set", () => {
    const tree = {
      map: k8s.env(values.env),
      omitted: omitEmpty(k8s.env(values.env)),
      all: k8s.env({ OPTIONAL: values.optional }, values.env, values.extraEnv),
    };
    const text = chartFiles(values, { it: tree }).get("templates/it.yaml");
    expect(text).not.toContain("$has");
    expect(text.match(/\{\{- if without \(values/g)).toHaveLength(2);

    const one = [{ name: "A", value: "1" }];
    const none = { map: [], all: [] };
    expect(data(helm, values, tree, { env: { GONE: null } })).toEqual(none);
    expect(data(helm, values, tree, { env: { A: 1 } })).toEqual({ map: one, omitted: one, all: one });
    expect(data(helm, values, tree, { extraEnv: one })).toEqual({ ...none, all: one });
    expect(data(helm, values, tree, { optional: "" })).toEqual({
      ...none,
      all: [{ name: "OPTIONAL", value: "" }],
    });
  });

  it("keeps an overridden variable in its place, whatever overrides it", () => {
    const own = { HOST: "db", "my.flag": when(values.debug, 1), URL: "pg://$(HOST)" };
    const tree = {
      map: k8s.env(own, values.env),
      both: k8s.env(own, values.env, values.extraEnv),
      written: k8s.env(own, { HOST: "b", URL: values.optional }),
      apart: k8s.env(values.env, own, values.other),
    };
    const extraEnv = [
      { name: "Z", value: "1" },
      { name: "HOST", value: "list" },
      { name: "A" },
      { name: "Z", value: "2" },
    ];
    const given = { env: { HOST: "map", "my.flag": 2, M: 3 }, extraEnv, other: { M: 4, N: 5, URL: "u" } };
    const { map, both, written, apart } = data(helm, values, tree, given);
    expect(pairs(map)).toEqual(["HOST=map", "my.flag=2", "URL=pg://$(HOST)", "M=3"]);
    expect(pairs(both)).toEqual(["HOST=list", "my.flag=2", "URL=pg://$(HOST)", "M=3", "Z=2", "A="]);
    expect(pairs(written)).toEqual(["HOST=b", "URL=pg://$(HOST)"]);
    expect(pairs(apart)).toEqual(["HOST=db", "M=4", "my.flag=2", "URL=u", "N=5"]);
  });

  it("puts a new variable above those that refer to it", () => {
    const env = {
      URL: "pg://:$(PASSWORD)@$(HOST)",
      PASSWORD: secret,
      BUCKET: "$(ZONE)",
      ZONE: "eu",
      A: 1,
    };
    const extraEnv = [
      { name: "Z", value: "1" },
      { name: "Y", value: "$(Z)" },
      { name: "PASSWORD", valueFrom: secret },
      { name: "URL", value: "$(PASSWORD)" },
    ];
    const tree = {
      mixed: k8s.env({ HOST: "db", URL: "" }, values.env),
      none: k8s.env(values.other),
      listed: k8s.env({ URL: "" }, values.extraEnv),
    };
    const { mixed, none, listed } = data(helm, values, tree, { env, extraEnv });
    expect(mixed.map(({ name }) => name)).toEqual(["PASSWORD", "ZONE", "HOST", "URL", "A", "BUCKET"]);
    expect(listed.map(({ name }) => name)).toEqual(["PASSWORD", "URL", "Z", "Y"]);
    expect(none).toEqual([]);
  });
});
