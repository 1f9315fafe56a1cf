import { types } from "node:util";
import { inspectReference, type ReferenceFacts } from "@helmgen/template/internal";

/** What is known of a value, if it is a reference. */
export function factsOf(value: unknown): ReferenceFacts | undefined {
  if (typeof value !== "object" || !types.isProxy(value)) return undefined;
  try {
    return inspectReference(value as object);
  } catch {
    // A proxy of the user's may refuse keys that it does not know.
    return undefined;
  }
}

/** Whether a value is an array whose items can be read without running the user's code. */
export function isPlainArray(value: unknown): value is readonly unknown[] {
  return typeof value === "object" && !types.isProxy(value) && Array.isArray(value);
}

/** Whether a reference is to a list or a map. */
export function isCollection({ type }: ReferenceFacts): boolean {
  return ["list", "map", "object"].includes(type.kind);
}

/** Whether Helm may find a value that JavaScript would count as false. */
export function mayBeFalse(facts: ReferenceFacts): boolean {
  return facts.type.nullable || !isCollection(facts);
}

/** Whether Helm may find a `string`, a `number`, a `boolean` or a `list`. */
export function mayHaveType({ type: { kind } }: ReferenceFacts, name: unknown): boolean {
  if (name === "list") return kind === "list" || kind === "any";
  if (name !== "string" && name !== "number" && name !== "boolean") return false;
  return ["any", "scalar", name].includes(kind === "integer" ? "number" : kind);
}

/** Whether Helm may find this string, number or boolean. */
export function mayEqual(facts: ReferenceFacts, plain: unknown): boolean {
  return mayHaveType(facts, typeof plain === "bigint" ? "number" : typeof plain);
}

/** Whether a value is a reference to a list, which stays one item where JavaScript would flatten an array. */
export function isNestedList(value: unknown): boolean {
  const facts = factsOf(value);
  return facts?.type.kind === "list" && !facts.isSpread && !facts.isLoop;
}

/** An array longer than this is searched once, and then only where it has grown, so that loops stay linear. */
const SHORT = 32;
const searched = new WeakMap<object, { length: number; positions: number[] }>();

/** Where an array holds the one item that stands for all those of a spread list. */
export function spreadsIn(value: unknown): readonly number[] {
  if (!isPlainArray(value)) return [];
  const known = searched.get(value);
  const positions = known?.positions.filter((index) => factsOf(value[index])?.isSpread) ?? [];
  for (let index = known?.length ?? 0; index < value.length; index++)
    if (factsOf(value[index])?.isSpread) positions.push(index);
  if (known || value.length > SHORT) searched.set(value, { length: value.length, positions });
  return positions;
}
