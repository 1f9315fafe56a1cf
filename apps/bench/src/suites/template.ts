import { join } from "node:path";
import { stringify } from "@helmgen/core";
import { defineValues, str, type Text, when } from "@helmgen/template";
import { Compiler } from "@helmgen/template/compiler";
import { typecheck } from "@helmgen/test-kit";
import { race, type Suite } from "../measure.js";

/** A module that declares `groups` × 20 keys, half of them with zod, and reads each key once. */
function chartSource(groups: number): string {
  const leaves = [
    '"text"',
    "1",
    "false",
    "z.string().optional()",
    "z.int().min(0).default(2)",
    "z.boolean().default(true)",
  ];
  const names = (prefix: string, count: number): string[] =>
    Array.from({ length: count }, (_, index) => prefix + index);
  const keys = names("key", 20);
  const fields = keys
    .map((key, index) => `${key}: ${leaves[index % 2 === 0 ? index % 3 : 3 + (index % 3)]}`)
    .join(", ");
  const uses = (group: string): string => keys.map((key) => `values.${group}.${key}`).join(", ");
  return `
    import { defineValues, type Templated } from "@helmgen/template";
    import { z } from "zod";
    const values = defineValues({ ${names("group", groups)
      .map((group) => `${group}: { ${fields} }`)
      .join(",\n")} });
    export const used: Templated<(string | number | boolean)[]> = [${names("group", groups).map(uses).join(",\n")}];
  `;
}

function compile(source: string): void {
  const [fault] = typecheck(join(import.meta.dirname, "../.."), { "chart.ts": source });
  if (fault) throw new Error(fault.message);
}

/** Writes a text that is made in `steps` steps, each of which uses the one before it twice. */
function writeChain(steps: number): string {
  const keys = Array.from({ length: steps }, (_, index) => `step${index}`);
  const values = defineValues(Object.fromEntries(keys.map((key) => [key, false])));
  const text = keys.reduce<unknown>(
    (last, key) => when(values[key] ?? false, str`${last as Text}-x`, last),
    "a",
  );
  return stringify(new Compiler({ prefix: "chain", values }).document({ text }));
}

export const suite: Suite = () => {
  const [small, large] = [chartSource(1), chartSource(100)];
  const time = race({ small: () => compile(small), large: () => compile(large) }, { rounds: 5, warmUp: 0 });
  const chain = race({ short: () => writeChain(50), long: () => writeChain(200) }, { collect: "minor" });
  return [
    { name: "writing a chain of 200 choices against 50", value: chain.long / chain.short },
    { name: "type-checking 2,000 keys against 20 keys", value: time.large / time.small },
    { name: "what the 2,000 keys add", value: (time.large - time.small) / 1000, unit: "s", atMost: 1 },
  ];
};
