import { type Fields, isRecord } from "../data.js";
import { TestingError } from "../errors.js";
import { readMapping } from "./data-file.js";

/** One of a chart's `dependencies`, with its other fields as they are written. */
export interface DependencyEntry extends Fields {
  readonly name: string;
  readonly version?: string;
  readonly alias?: string;
  readonly condition?: string;
  readonly tags?: readonly string[];
}

/** What Chart.yaml says, and in an older chart requirements.yaml. */
export interface Metadata extends Fields {
  readonly name: string;
  readonly version: string;
  readonly appVersion?: string;
  readonly kubeVersion?: string;
  readonly type?: string;
  readonly dependencies: readonly DependencyEntry[];
}

const TEXTS = ["name", "version", "appVersion", "kubeVersion", "type", "alias", "condition", "repository"];

/** Reads the metadata among a chart's files. `place` is what their names start with in a message. */
export function readMetadata(place: string, files: ReadonlyMap<string, Uint8Array>): Metadata {
  const read = (name: string): Fields => readMapping(place + name, files.get(name));
  if (!files.has("Chart.yaml")) throw new TestingError("INVALID_CHART", `there is no ${place}Chart.yaml`);
  const requirements = read("requirements.yaml");
  const metadata = withTexts({ ...read("Chart.yaml"), ...requirements });
  for (const field of ["name", "version"]) {
    if (!metadata[field]) throw new TestingError("INVALID_CHART", `${place}Chart.yaml has no ${field}`);
  }
  const entries = metadata.dependencies ?? [];
  if (!Array.isArray(entries) || !entries.every((entry) => isRecord(entry) && entry.name)) {
    const file = place + (requirements.dependencies ? "requirements.yaml" : "Chart.yaml");
    throw new TestingError("INVALID_CHART", `the dependencies in ${file} must be a list, each with a name`);
  }
  return { ...metadata, dependencies: entries.map(withTexts) } as unknown as Metadata;
}

/** Helm takes `appVersion: 1.5` as text, and a null as absent. */
function withTexts(fields: Fields): Fields {
  const present = Object.entries(fields).filter(([, value]) => value !== null);
  return Object.fromEntries(
    present.map(([key, value]) => [key, TEXTS.includes(key) ? String(value) : value]),
  );
}
