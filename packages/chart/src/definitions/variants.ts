import { callsIn, type Definition, type Mention } from "./find.js";

/**
 * Numbers the definitions, so that two get the same number only if they render alike.
 *
 * Equal text is not enough, since the same call may mean different templates in different charts. So the definitions
 * start out grouped by name and text, and each round splits every group by the groups of the templates that its
 * members call. Groups only ever split, so the rounds end, also where templates call each other in a circle.
 */
export function numberVariants(
  definitions: readonly Definition[],
  meant: (call: Mention) => Definition | undefined,
): Map<Definition, number> {
  const callees = new Map(definitions.map((each) => [each, callsIn(each.file, each.body).map(meant)]));
  const numbered = (keyOf: (definition: Definition) => unknown): Map<Definition, number> => {
    const numbers = new Map<string, number>();
    return new Map(
      definitions.map((definition, index) => {
        const key = JSON.stringify(keyOf(definition));
        if (!numbers.has(key)) numbers.set(key, index);
        return [definition, numbers.get(key) ?? index];
      }),
    );
  };

  let groups = numbered(({ name, text }) => [name.value, text]);
  for (;;) {
    const groupOf = (definition: Definition | undefined): unknown => definition && groups.get(definition);
    const split = numbered((definition) => [groupOf(definition), callees.get(definition)?.map(groupOf)]);
    if (definitions.every((definition) => split.get(definition) === groups.get(definition))) return groups;
    groups = split;
  }
}
