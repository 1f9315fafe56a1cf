import { getAt } from "../../data.js";
import { inputsOf, partsOf } from "../../explore/formulas.js";
import { fromScenario } from "../../explore/inputs.js";
import { both } from "../both.js";
import type { Side } from "../charts/side.js";
import { type Resource, titleOf } from "../charts/view.js";
import { type Change, isDigest } from "../compare/changes.js";
import { fingerprint } from "../compare/items.js";
import type { Outcome } from "../comparison.js";
import type { Both, Version } from "../report.js";
import { linesAt } from "./lines.js";

const HASHES = /\b(?:sha\d+|adler32)sum\b/;

/** Whether a change may be that of a checksum. */
export function mayBeChecksum(change: Change): boolean {
  return change.code === "FIELD_CHANGED" && isDigest(change.old) && isDigest(change.new);
}

/**
 * The changes in what a checksum covers, which may be none. It gives `undefined` if the field is no checksum, or one of
 * something else than before, for then it is a difference of its own.
 */
export function coveredChanges(
  sides: Both<Side>,
  versions: Both<Version>,
  outcome: Outcome,
): Change[] | undefined {
  const covers = both((age) => {
    const parts = partsOf(
      linesAt(sides[age], versions[age].site)
        .slice(0, 1)
        .flatMap(({ results }) => results),
    );
    const hashes = parts.filter((part) => part.kind === "call" && HASHES.test(part.name));
    const line = versions[age].site?.generated?.text ?? "";
    const inputs = fromScenario(outcome.scenario, sides[age].prepared.defaults);
    const files = [...line.matchAll(/"(\/[^"]+\.\w+)"/g)].map(([, file = ""]) => file);
    const folder = versions[age].templates[0]?.replace(
      /(?<=^|\/)templates\/(?!.*\/templates\/).*/,
      "templates",
    );
    return {
      // The search works out the hash of a fixed text, and keeps no trace of the call.
      isHash: hashes.length > 0 || HASHES.test(line),
      isFile: files.length > 0,
      resources: outcome[age].resources.filter(({ template }) =>
        files.some(
          (file) =>
            template === folder + file || (folder !== "templates" && template.endsWith(`/templates${file}`)),
        ),
      ),
      values: inputsOf(hashes).map((path) =>
        fingerprint(
          getAt(
            inputs,
            path.map((step) => step ?? 0),
          ),
        ),
      ),
    };
  });
  const { old, new: fresh } = covers;
  if (!old.isHash || !fresh.isHash) return undefined;
  const changesIn = (isCovered: (resource: Resource) => boolean): Change[] =>
    outcome.changes.filter(({ pair }) => [pair.old, pair.new].some((each) => each && isCovered(each)));
  const areSame = (a: readonly string[], b: readonly string[]): boolean =>
    `${[...new Set(a)].sort()}` === `${[...new Set(b)].sort()}`;

  if (old.isFile || fresh.isFile) {
    const changes = changesIn(
      (resource) => old.resources.includes(resource) || fresh.resources.includes(resource),
    );
    const isMoved =
      old.isFile && fresh.isFile && !areSame(old.resources.map(titleOf), fresh.resources.map(titleOf));
    return isMoved && changes.length === 0 ? undefined : changes;
  }
  const changes = changesIn(({ kind }) => kind === "ConfigMap" || kind === "Secret");
  return changes.length > 0 || areSame(old.values, fresh.values) ? changes : undefined;
}
