import type { JsonSchema } from "@helmgen/template";
import type { ValueUse } from "../conversion.js";
import type { Evaluated, EvaluatedChart } from "../evaluate/evaluate-units.js";
import { argumentsOf } from "../evaluate/values.js";
import { ANY_RESOURCE, builtIn, type Field } from "../kubernetes/fields.js";
import { attempt } from "../unconvertible.js";
import { documentsOf, type Part } from "../yaml/documents.js";
import { leavesOf, type Member, prints, stringAt } from "../yaml/members.js";
import { Structures, untrimmed } from "./structures.js";
import { type Use, Uses } from "./uses.js";

/** What a unit is written as. */
export type Form =
  | { readonly kind: "documents"; readonly parts: readonly Part[] }
  | { readonly kind: "data"; readonly members: readonly Member[]; readonly field: Field | undefined }
  | { readonly kind: "text" }
  | { readonly kind: "kept"; readonly reason: string };

export interface Planned extends Evaluated {
  readonly form: Form;
}

/** How each of a chart's units is to be written. */
export interface Plan {
  /** Each after those that it calls. */
  readonly units: readonly Planned[];
  readonly structures: Structures;
  readonly valueUses: ValueUse[];
}

/** Goes from callers to what they call, as a named template is data only if all its callers read it as YAML. */
export function planChart(chart: EvaluatedChart, schema: JsonSchema, earlier?: Plan): Plan {
  const structures = new Structures(chart, schema, earlier?.structures);
  const uses = new Uses();
  const plan = (evaluated: Evaluated): Planned => {
    const { unit, pieces, obstacles } = evaluated;
    const calls = uses.ofTemplate(unit.id);
    const always = unit.kind !== "named" || calls.some((use) => use.always);
    const form = formOf(evaluated, calls, structures);
    if (form.kind === "documents") noteDocuments(form.parts, uses, true);
    else if (form.kind === "data") uses.inYaml(form.members, always, form.field);
    else uses.inText(pieces, always, form.kind === "kept");
    return { ...evaluated, form: obstacles[0] ? { kind: "kept", reason: obstacles[0] } : form };
  };
  const files = chart.files.map(plan);
  const definitions = [...chart.definitions.values()].reverse().map(plan).reverse();
  for (const { pieces } of chart.foreign.values()) uses.inText(pieces, false, true);
  return { units: [...definitions, ...files], structures, valueUses: uses.ofValues };
}

function formOf(evaluated: Evaluated, calls: readonly Use[], structures: Structures): Form {
  if (evaluated.unit.kind === "notes") return { kind: "text" };
  if (evaluated.unit.kind === "named") return namedForm(evaluated, calls, structures);
  const structure = structures.of(evaluated);
  if (!structure.members) return { kind: "kept", reason: structure.reason };
  return attempt<Form>(
    () => ({ kind: "documents", parts: documentsOf(structure.members) }),
    (reason) => ({ kind: "kept", reason }),
  );
}

function namedForm(evaluated: Evaluated, calls: readonly Use[], structures: Structures): Form {
  if (!calls.every(({ as }) => as === "plain" || as === "test")) return { kind: "text" };
  const { members } = structures.of(evaluated);
  if (!members || !isData(members, structures)) return { kind: "text" };
  // To a condition, white space is something and data without members is not.
  const printsSpace =
    evaluated.pieces.some((piece) => typeof piece === "string") && !structures.isFilled(members);
  if (printsSpace && calls.some(({ as }) => as === "test")) return { kind: "text" };
  const isResource = stringAt(members, "kind") && stringAt(members, "apiVersion");
  return {
    kind: "data",
    members,
    field: isResource ? fieldOfResource(members) : calls.find(({ field }) => field)?.field,
  };
}

function isData(members: readonly Member[], structures: Structures): boolean {
  const leaves = leavesOf(members).filter(prints);
  const kinds = new Set(leaves.map(({ kind }) => kind));
  const isCollection = (leaf: Member): boolean =>
    leaf.kind === "splice" &&
    (argumentsOf(untrimmed(leaf.value), "toYaml") !== undefined ||
      (untrimmed(leaf.value).kind === "include" && structures.shapeOf(leaf.value) !== undefined));
  if (kinds.has("entry") === kinds.has("item")) return leaves.length > 0 && leaves.every(isCollection);
  return [...kinds].every(
    (kind) => kind === "entry" || kind === "item" || kind === "splice" || kind === "empty",
  );
}

function noteDocuments(parts: readonly Part[], uses: Uses, always: boolean): void {
  for (const part of parts) {
    if (part.kind === "document") {
      uses.inYaml(part.members, always, fieldOfResource(part.members));
    } else if (part.kind === "branch" || part.kind === "repeat") {
      uses.inText(
        [part.kind === "branch" ? { ...part, body: [], otherwise: [] } : { ...part, body: [] }],
        always,
      );
      noteDocuments([...part.body, ...(part.kind === "branch" ? part.otherwise : [])], uses, false);
    } else {
      uses.inText([part], always);
    }
  }
}

/** The type of a document, by its kind. Other groups use the names of built-in kinds too. */
export function fieldOfResource(members: readonly Member[]): Field {
  const group = /^(?:(.*)\/)?/.exec(stringAt(members, "apiVersion") ?? "")?.[1] ?? "";
  const isCustom = group.includes(".") && !group.endsWith(".k8s.io");
  return (isCustom ? undefined : builtIn(stringAt(members, "kind"))?.field) ?? ANY_RESOURCE;
}
