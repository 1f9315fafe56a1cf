import { isContainer } from "../../data.js";
import { eventsOf } from "../../validate/rules/hooks.js";
import { NOTES, type Resource } from "../charts/view.js";
import type { Code } from "../report.js";
import { type FieldChange, fieldChanges } from "./fields.js";
import type { Ignored } from "./ignore.js";
import { type Pair, pairResources } from "./pairing.js";
import { isImmutable, lossOf } from "./upgrades.js";

/** A field or a whole resource in which two renders differ. */
export interface Change extends FieldChange {
  readonly pair: Pair;
  /** The old one, if there is one. */
  readonly resource: Resource;
  readonly code: Code;
  /** Where it is and of which sort, in words that do not depend on the values. */
  readonly key: string;
  /** What became of what, without the parts that stay. */
  readonly edit: string;
}

const WHOLE = {
  steps: [],
  paths: { old: [], new: [] },
  of: "value",
  old: undefined,
  new: undefined,
} as const;

/** All in which the resources of two renders differ. `namespace` is the release's. */
export function changesBetween(
  old: readonly Resource[],
  fresh: readonly Resource[],
  namespace: string | undefined,
  ignored?: Ignored,
): Change[] {
  return pairResources(old, fresh, namespace).flatMap((pair) => {
    const resource = (pair.old ?? pair.new) as Resource;
    const fields =
      pair.old && pair.new ? fieldChanges(pair.old.field, pair.new.field) : [wholeOf(pair, resource)];
    return fields.flatMap((field) => {
      const code = codeOf(pair, resource, field);
      if (ignored?.has(resource, field.steps, code === "IMMUTABLE_FIELD" || code === "DATA_AT_RISK"))
        return [];
      return {
        ...field,
        pair,
        resource,
        code,
        key: changeKey(resource, code, field),
        edit: general(editOf(field)),
      };
    });
  });
}

/** The `key` of a change. */
export function changeKey({ template, kind }: Resource, code: Code, field: FieldChange): string {
  const steps = field.steps.map((step) =>
    typeof step === "object" ? step.label : typeof step === "string" && step,
  );
  const sort = [field.of, field.old === undefined, field.new === undefined];
  return general(JSON.stringify([template, kind, code, steps, sort]));
}

function wholeOf(pair: Pair, { template }: Resource): FieldChange {
  if (template !== NOTES) return WHOLE;
  return {
    ...WHOLE,
    of: "lines",
    old: pair.old?.field.at("notes").text,
    new: pair.new?.field.at("notes").text,
  };
}

function codeOf(pair: Pair, resource: Resource, field: FieldChange): Code {
  if (resource.template === NOTES) return "NOTES_CHANGED";
  if (!pair.old) return "RESOURCE_ADDED";
  const isName = pair.isRenamed && /^metadata,name(?:space)?$/.test(`${field.steps}`);
  const isNowHook = field.steps[2] === "helm.sh/hook" && !!pair.new && eventsOf(pair.new.field).length > 0;
  if ((!pair.new || isName || isNowHook) && lossOf(pair.old)) return "DATA_AT_RISK";
  if (!pair.new) return "RESOURCE_REMOVED";
  if (isName) return "RESOURCE_RENAMED";
  return isImmutable(pair, field) ? "IMMUTABLE_FIELD" : "FIELD_CHANGED";
}

/** Whether a value looks like a hash. */
export function isDigest(value: unknown): boolean {
  return typeof value === "string" && /^[\da-f]{8,}$/.test(value);
}

function editOf({ old, new: fresh, of, steps }: FieldChange): string {
  if (of === "order" || [old, fresh].every(isDigest)) return "";
  if (old === undefined || fresh === undefined) {
    // An argument or a line has no key to go by, so its start serves as one.
    const value = old ?? fresh;
    const hasKey = of === "value" && typeof steps.at(-1) !== "number";
    return hasKey
      ? ""
      : ((isContainer(value) ? JSON.stringify(value) : `${value}`).trim().split(/[=\n]|: /)[0] ?? "");
  }
  const [before, after] = [old, fresh].map((value) => JSON.stringify(value).split(/\b/)) as [
    string[],
    string[],
  ];
  while (before.length > 0 && before.at(-1) === after.at(-1))
    for (const words of [before, after]) words.pop();
  const start = before.findIndex((word, index) => word !== after[index]);
  return [before, after].map((words) => words.slice(start < 0 ? before.length : start).join("")).join(" → ");
}

/** A text with all the names that the search makes up as one. */
export function general(text: string): string {
  return text.replace(/\bs\d+\b/g, "s0");
}
