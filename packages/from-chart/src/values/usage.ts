import { type Body, isRendered, Reader, Sources } from "@helmgen/template/internal";
import type { ListNode } from "@helmgen/template/syntax";
import type { SourceChart } from "../source/chart.js";
import type { ReadTemplates, ValuePath, ValueUse } from "../templates/index.js";

/** What the templates do with one value, and with those in it. */
export interface Usage {
  readonly uses: ValueUse[];
  /** `null` stands for any item or entry. */
  readonly members: Map<string | null, Usage>;
  /** Every render fails without it. */
  isNeeded: boolean;
}

/** How a chart's templates use its values. */
export function usageOf({ fields, texts }: SourceChart, { plan, units }: ReadTemplates): Usage {
  const root = unused();
  for (const use of plan.valueUses) usageAt(root, use.path).uses.push(use);
  if (fields.type !== "library")
    for (const path of neededValues(texts, units.trees)) usageAt(root, path).isNeeded = true;
  return root;
}

export function unused(): Usage {
  return { uses: [], members: new Map(), isNeeded: false };
}

/** The usage at a path, which is added if it is not there. */
export function usageAt(root: Usage, path: ValuePath): Usage {
  return path.reduce((usage, step) => {
    const member = usage.members.get(step) ?? unused();
    usage.members.set(step, member);
    return member;
  }, root);
}

/** The members that templates read by name. */
export function namedMembers({ members }: Usage): [string, Usage][] {
  return [...members].filter((entry): entry is [string, Usage] => entry[0] !== null);
}

/** Whether the value is looked at only for its named members. */
export function isOnlyAHolder({ uses, members }: Usage): boolean {
  return uses.length === 0 && !members.has(null);
}

/** The values whose absence ends the render at a place that no condition stands around. */
function neededValues(texts: ReadonlyMap<string, string>, trees: ReadonlyMap<string, ListNode>): ValuePath[] {
  const sources = new Sources(
    [...texts].filter(([path]) => /^(?:charts\/[^/]+\/)*templates\//.test(path)),
    trees,
  );
  const reader = new Reader(sources, () => undefined);
  const files = [...sources.files.values()].filter(
    ({ path }) => path.startsWith("templates/") && isRendered(path),
  );
  const bodies = new Set<Body>(files.map(({ tree }) => reader.read(tree, reader.table.input([]))));
  const paths: ValuePath[] = [];
  for (const { stops, calls } of bodies) {
    for (const { body, conditions } of calls) if (conditions.length === 0) bodies.add(body);
    for (const { needs, conditions } of stops) {
      const steps = needs?.kind === "input" && conditions.length === 0 ? needs.path : [];
      if (steps.length > 1 && steps.every((step) => typeof step === "string")) paths.push(steps.slice(1));
    }
  }
  return paths;
}
