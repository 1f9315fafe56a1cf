import { helms } from "@helmgen/test-kit";
import { expect, test } from "vitest";
import { z } from "zod";
import { analyse } from "../src/compiler.js";
import { define, defineValues, each, fallback, fn, required, str, when } from "../src/index.js";
import { chartFiles } from "./support/chart.js";

const values = defineValues({
  on: false,
  hosts: z.array(z.object({ name: z.string(), tls: z.boolean().optional() })).default([]),
  tag: "",
});
const scheme = define("scheme", { secure: false }, ({ secure }) => when(secure, "https", "http"));
const tree = {
  apiVersion: "v1",
  kind: "List",
  urls: when(
    values.on,
    each(values.hosts, ({ name, tls }) => str`${scheme({ secure: tls })}://${fn.lower(name)}`),
  ),
  tag: fallback(values.tag, "latest"),
  must: when(values.on, required(values.tag, "set a tag")),
};
const input = (...path) => ({ kind: "input", path: ["Values", ...path] });

test("describes branches, stops and uses in terms of value paths", async () => {
  const { branches, stops, uses } = await analyse({ it: tree }, { prefix: "chart", values });
  expect(branches[1]).toMatchObject({ template: "it", path: ["urls"], arm: "none", subject: input("hosts") });
  expect(branches[1].routes[0][0]).toEqual(input("on"));
  expect(JSON.stringify(branches[5].subject)).toContain(JSON.stringify(input("hosts", null, "tls")));
  expect(stops).toMatchObject([
    { path: ["must"], message: { value: "set a tag" }, conditions: [input("on"), { name: "not" }] },
  ]);
  expect(uses).toContainEqual({
    input: ["Values", "hosts", null, "name"],
    conditions: [input("on"), input("hosts")],
    field: {
      apiVersion: { kind: "constant", value: "v1" },
      kind: { kind: "constant", value: "List" },
      path: ["urls", 0],
    },
    through: ["text", "lower"],
  });
});

test.each(helms())("the probe makes Helm $version say which branches it takes", async (helm) => {
  const { branches, probe } = await analyse({ it: tree }, { prefix: "chart", values });
  const files = { ...chartFiles(values, { it: tree }), "templates/probe.yaml": probe };
  const taken = (given) =>
    helm
      .render(files, { values: given })
      ["templates/probe.yaml"][0].branches.match(/\d+/g)
      .map((index) => `${branches[index].path} ${branches[index].arm}`);
  expect(taken({})).toEqual(["urls false", "tag false", "must false"]);
  // The argument's default is a choice too.
  expect(taken({ on: true, tag: "1", hosts: [{ name: "a", tls: true }, { name: "b" }] })).toEqual([
    ...["true", "several", "true", "true", "false", "false"].map((arm) => `urls ${arm}`),
    "tag true",
    "must true",
  ]);
});
