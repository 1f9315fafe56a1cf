import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { Compiler } from "../src/compiler.js";
import { defineValues, merge } from "../src/index.js";
import { render } from "./support/chart.js";
import { refusedKeys } from "./support/schemas.js";

const member = (kind, fields = {}) => z.object({ kind: z.literal(kind), ...fields });
const claim = { kind: "claim", size: "1Gi", options: { mode: "rw" } };
const volume = z.discriminatedUnion("kind", [
  member("claim", { size: z.string(), options: z.object({ mode: z.string() }) }),
  member("memory", { size: z.string() }),
  member("host", { path: z.string() }),
]);
const values = defineValues({
  volume: volume.default(claim),
  pod: { name: "a", cache: volume.nullable().default(claim), logs: volume.default(claim) },
  login: z
    .union([z.object({ password: z.string() }), z.object({ secret: z.string() })])
    .default({ password: "p" }),
});
const tree = {
  volume: values.volume,
  size: values.volume.size,
  mode: values.volume.options.mode,
  merged: merge({ name: "v" }, values.volume),
  pod: values.pod,
  login: values.login,
};
const warningsOf = (declared) => new Compiler({ prefix: "chart", values: declared }).warnings();

describe.each(helms())("Helm $version", (helm) => {
  it("renders the default member, and a change to one of its keys", () => {
    const changed = { ...claim, size: "2Gi" };
    expect(render(helm, values, tree, { volume: { size: "2Gi" } })).toEqual({
      ...{ volume: changed, size: "2Gi", mode: "rw", merged: { name: "v", ...changed } },
      ...{ pod: { name: "a", cache: claim, logs: claim }, login: { password: "p" } },
    });
  });

  it("renders another member without the default's keys", () => {
    const host = { kind: "host", path: "/a" };
    const pod = { cache: { kind: "memory" }, logs: { ...host, size: null } };
    expect(render(helm, values, tree, { volume: host, pod, login: { secret: "s" } })).toEqual({
      ...{ volume: host, merged: { name: "v", ...host }, login: { secret: "s" } },
      pod: { name: "a", cache: { kind: "memory", size: "1Gi" }, logs: host },
    });
  });

  it("takes another member in a map's default entry once the installer has done what the build says", () => {
    const inMap = defineValues({ volumes: z.record(z.string(), volume).default({ data: claim }) });
    expect(warningsOf(inMap).map(({ code, reason }) => `${code} ${reason.split("must also ")[1]}`)).toEqual([
      "MERGED_DEFAULT set volumes.data.options to null",
      "MERGED_DEFAULT set volumes.data.size to null",
      "MERGED_DEFAULT set volumes.data.options to null",
    ]);
    const host = { kind: "host", path: "/a" };
    const data = { ...host, size: null, options: null };
    expect(refusedKeys(helm, inMap, { volumes: { data: host } })).toEqual(["volumes"]);
    expect(render(helm, inMap, inMap.volumes, { volumes: { data } })).toEqual({ data: host });
  });

  it("refuses a key of one member that the installer sets in another", () => {
    const mixed = {
      volume: { kind: "host", path: "/a", size: "2Gi" },
      login: { secret: "s", password: "q" },
    };
    expect(refusedKeys(helm, values, mixed)).toEqual(["login", "volume"]);
  });
});

it("warns only where the installer has to undo the default", () => {
  expect(warningsOf(values)).toEqual([]);
  const port = (number) => ({ port: z.int().default(number) });
  const clashing = defineValues({
    scheme: z
      .union([member("http", port(80)), member("https", port(443))])
      .default({ kind: "http", port: 80 }),
    vague: z.union([z.object({ a: z.int() }), z.object({ b: z.int().optional() })]).default({ a: 1 }),
  });
  expect(warningsOf(clashing)).toMatchObject([
    { code: "MERGED_DEFAULT", reason: expect.stringMatching(/set scheme\.port$/) },
    { code: "MERGED_DEFAULT", reason: expect.stringMatching(/set vague\.a to null$/) },
  ]);
});
