import { expect, test } from "vitest";
import { RELEASE_TOPICS, RESOURCE_TOPICS } from "../src/validate/rules/index.js";
import { Validator } from "../src/validate/validator.js";
import { CASES } from "./rule-cases.js";

const TOPICS = { ...RESOURCE_TOPICS, ...RELEASE_TOPICS };
const validator = new Validator();

/** The rule of each problem in a render, or its message if it is the schema's. */
function broken(render) {
  const documents = [render].flat();
  const together = validator.validateTogether(documents, { versions: ["1.2.3", "7"] });
  const problems = [...documents.map((document) => validator.validate(document)), ...together].flat();
  return problems.map(({ rule, message }) => rule ?? message);
}

test("every rule has an id of its own, and cases", () => {
  expect(Object.values(TOPICS).flatMap((rules) => rules.map(({ id }) => id))).toEqual(Object.keys(CASES));
});

test.each(Object.entries(CASES))("%s fires, and not on a near miss", (id, pairs) => {
  expect(pairs.map((pair) => pair.map(broken))).toEqual(pairs.map(() => [[id], []]));
});

test("no rule throws on a field of the wrong type", () => {
  const spoilt = (value) =>
    typeof value !== "object" || value === null
      ? []
      : Object.entries(value).flatMap(([key, child]) =>
          [null, true, 1, "a", [null], { a: null }, ...spoilt(child)].map((other) =>
            Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: other }),
          ),
        );
  const small = Object.values(CASES)
    .map(([[render]]) => render)
    .filter((render) => JSON.stringify(render).length < 1000);
  expect(() => small.flatMap(spoilt).forEach(broken)).not.toThrow();
});

// `vitest run --update` writes the page.
test("the reference page lists the rules", async () => {
  const sections = Object.entries(TOPICS).map(([topic, rules]) => {
    const rows = rules.map(({ id, code, meaning }) => `| \`${id}\` | \`${code}\` | ${meaning} |\n`);
    return `## ${topic}\n\n| rule | code | what must hold |\n| --- | --- | --- |\n${rows.join("")}`;
  });
  const head = `# Rules

What [\`helmgen check\`](testing.md#what-is-validated) asks of a rendered resource beyond its schema. A fault has its
rule's code. This page is generated from the tables in packages/testing/src/validate/rules/.
`;
  await expect([head, ...sections].join("\n")).toMatchFileSnapshot("../../../docs/rules.md");
});
