import type { Path } from "@helmgen/core";
import type { Render, Symptom } from "../../check/written/renders.js";
import { childOf, startsWith } from "../../data.js";
import type { Rendered } from "../../read/output.js";
import { Field } from "../../validate/field.js";
import { nameOf, resourcesIn } from "../../validate/resources.js";

export const NOTES = "templates/NOTES.txt";

/** `helm template` prints no notes, so this template does. Helm renders it after the chart's own. */
export const NOTES_FILE = "templates/!helmgen-notes.yaml";
export const NOTES_SOURCE = 'notes: {{ include (print .Template.BasePath "/NOTES.txt") . | toRawJson }}\n';

/** These are faults of a resource that was installed all the same, and that an upgrade has to start from. */
const HARMLESS_AT_INSTALL = ["IMMUTABLE_FIELD", "NULL_ENTRY"];

/** One resource of a render. The notes are one too, of no kind. */
export interface Resource {
  readonly document: Rendered;
  readonly field: Field;
  /** The file that it comes from, by the name that Helm gives it. */
  readonly template: string;
  readonly kind: string;
  readonly name: string;
  /** What Kubernetes would refuse in it. */
  readonly flaws: readonly Flaw[];
}

export interface Flaw extends Symptom {
  /** The faulty or missing field, from the top of the resource. */
  readonly path: Path;
}

/** What one chart makes of one scenario. */
export interface View extends Pick<Render, "failure" | "arms"> {
  readonly resources: readonly Resource[];
}

export function viewOf({ documents, symptoms, failure, arms }: Render): View {
  return { failure, arms, resources: documents.flatMap((document) => resourcesOf(document, symptoms)) };
}

export function resourcesOf(document: Rendered, symptoms: readonly Symptom[] = []): Resource[] {
  if (document.template === NOTES_FILE) {
    const notes = String(childOf(document.data, "notes") ?? "").trim();
    return notes
      ? [{ document, field: new Field({ notes }), template: NOTES, kind: "", name: "NOTES.txt", flaws: [] }]
      : [];
  }
  const own = symptoms.filter(
    (symptom) => symptom.document === document && !HARMLESS_AT_INSTALL.includes(symptom.problem.code),
  );
  return resourcesIn(new Field(document.data)).map((field) => ({
    document,
    field,
    template: document.template,
    kind: field.kind,
    name: nameOf(field) ?? field.at("metadata", "generateName").text ?? "",
    flaws: own
      .filter(({ problem }) => startsWith(problem.path, field.path))
      .map((symptom) => {
        const { path, missing = [] } = symptom.problem;
        return { ...symptom, path: path.slice(field.path.length).concat(missing) };
      }),
  }));
}

/** The flaws of one view that another lacks. */
export function flawsBeyond(view: View, other: View): Flaw[] {
  const known = new Set(other.resources.flatMap(({ flaws }) => flaws.map(({ key }) => key)));
  return view.resources.flatMap(({ flaws }) => flaws).filter(({ key }) => !known.has(key));
}

/** Such as `Service/web`. */
export function titleOf({ kind, name }: Pick<Resource, "kind" | "name">): string {
  return [kind, name].filter(Boolean).join("/");
}
