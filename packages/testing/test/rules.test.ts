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

// `pnpm docs:update` writes the page.
test("docs/rules.md lists the rules", async () => {
  const sections = Object.entries(TOPICS).map(([topic, rules]) => {
    const rows = rules.map(({ id, code, meaning }) => `| \`${id}\` | \`${code}\` | ${meaning} |\n`);
    return `## ${topic}\n\n| rule | code | what must hold |\n| --- | --- | --- |\n${rows.join("")}`;
  });
  const head = `# Rules

<!-- Generated from packages/testing/src/validate/rules. Change it there, and run \`pnpm docs:update\`. -->

[\`helmgen check\`](testing.md#what-is-validated) validates each rendered resource against Kubernetes' schema, and then
against these rules, which a schema cannot express. A resource that breaks a rule is reported with the rule's code.
`;
  await expect([head, ...sections].join("\n")).toMatchFileSnapshot("../../../docs/rules.md");
});
