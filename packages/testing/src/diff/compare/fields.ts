import { isUtf8 } from "node:buffer";
import { isDeepStrictEqual } from "node:util";
import { formatPath, type Path } from "@helmgen/core";
import { diffLines } from "diff";
import { childOf, isRecord } from "../../data.js";
import { isBuiltIn } from "../../validate/built-in.js";
import type { Field } from "../../validate/field.js";
import type { Both } from "../report.js";
import { areEquivalent, isIdleWhenEmpty } from "./equivalence.js";
import { fingerprint, matchItems } from "./items.js";

/** A key, or an item by its index or by a label such as `name=http`. */
export type Step = string | number | { readonly label: string };

/** A field in which two resources differ. */
export interface FieldChange extends Both<unknown> {
  readonly steps: readonly Step[];
  /** Where it is in each resource. For an item that is not there, that is its list. */
  readonly paths: Both<Path>;
  /** `lines`: the values are some lines of a text. `order`: they are a list's items, or their labels. */
  readonly of: "value" | "lines" | "order";
}

/** A text that differs in more places than this was rewritten, and is one change. */
const MOST_HUNKS = 5;

/** Compares two resources as data. */
export function fieldChanges(old: Field, fresh: Field): FieldChange[] {
  const isOwn = isBuiltIn(old.at("apiVersion").text ?? "") && old.kind !== "CustomResourceDefinition";

  const compare = (a: unknown, b: unknown, steps: readonly Step[], paths: Both<Path>): FieldChange[] => {
    if (isDeepStrictEqual(a, b)) return [];
    const isList = [a ?? [], b ?? []].every(Array.isArray) && (typeof steps.at(-1) === "string" || (a && b));
    if (isList) return compareLists((a ?? []) as unknown[], (b ?? []) as unknown[], steps, paths);
    const blank = isIdleWhenEmpty(paths.old, isOwn) && typeof steps.at(-1) === "string" ? {} : undefined;
    const [first, second] = [a ?? blank, b ?? blank];
    if (isRecord(first) && isRecord(second)) {
      return [...new Set([...Object.keys(first), ...Object.keys(second)])].flatMap((key) =>
        compare(childOf(first, key), childOf(second, key), [...steps, key], {
          old: [...paths.old, key],
          new: [...paths.new, key],
        }),
      );
    }
    if (areEquivalent(a, b, paths.old, isOwn)) return [];
    const isEncoded = old.kind === "Secret" && steps[0] === "data";
    const [before, after] = (isEncoded && decoded([a, b])) || [a ?? undefined, b ?? undefined];
    const hunks =
      typeof before === "string" && typeof after === "string" ? hunksOf(before, after) : undefined;
    return hunks
      ? hunks.map((hunk) => ({ ...hunk, steps, paths, of: "lines" }))
      : [{ old: before, new: after, steps, paths, of: "value" }];
  };

  const compareLists = (
    a: unknown[],
    b: unknown[],
    steps: readonly Step[],
    paths: Both<Path>,
  ): FieldChange[] => {
    const matches = matchItems(a, b);
    const isShuffled = `${a.map(fingerprint).sort()}` === `${b.map(fingerprint).sort()}`;
    if (isShuffled && !matches[0]?.label && fingerprint(a) !== fingerprint(b))
      return [{ old: a, new: b, steps, paths, of: "order" }];

    const changes = matches.flatMap(({ old: from, new: to, label }): FieldChange[] => {
      const inner = [...steps, label ? { label } : ((to ?? from) as number)];
      const at = { old: paths.old.concat(from ?? []), new: paths.new.concat(to ?? []) };
      if (from !== undefined && to !== undefined) return compare(a[from], b[to], inner, at);
      return [{ old: a[from ?? -1], new: b[to ?? -1], steps: inner, paths: at, of: "value" }];
    });
    const kept = matches.filter((match) => match.old !== undefined && match.new !== undefined);
    const moved = kept.toSorted((x, y) => Number(x.new) - Number(y.new));
    if (moved.every((match, index) => match === kept[index])) return changes;
    const [before, after] = [kept, moved].map((list) => list.map(({ label }) => label?.replace(/^\w+=/, "")));
    return [...changes, { old: before, new: after, steps, paths, of: "order" }];
  };

  return compare(old.value, fresh.value, [], { old: [], new: [] });
}

/** The texts that base64 stands for, unless that would hide how they differ. */
function decoded(values: readonly unknown[]): unknown[] | undefined {
  const texts = values.map((value) => {
    if (typeof value !== "string") return value ?? undefined;
    const bytes = Buffer.from(value, "base64");
    return isUtf8(bytes) && bytes.toString("base64") === value ? bytes.toString() : null;
  });
  return texts.includes(null) ? undefined : texts;
}

/** The runs of lines in which two texts differ, if one of them has several. */
function hunksOf(old: string, fresh: string): Both<string | undefined>[] | undefined {
  if (![old, fresh].some((text) => text.trimEnd().includes("\n"))) return undefined;
  const hunks: { old: string | undefined; new: string | undefined }[] = [];
  let isOpen = false;
  // With a line break more, adding a line at the end does not change the one before.
  for (const { added, removed, value } of diffLines(`${old}\n`, `${fresh}\n`, { maxEditLength: 2000 }) ??
    []) {
    if (!isOpen && (added || removed)) hunks.push({ old: undefined, new: undefined });
    isOpen = added || removed;
    const hunk = hunks.at(-1);
    if (isOpen && hunk) hunk[added ? "new" : "old"] = value.slice(0, -1);
  }
  if (hunks.length <= MOST_HUNKS) return hunks.length > 0 ? hunks : undefined;
  const joined = (age: keyof Both<unknown>): string => hunks.flatMap((hunk) => hunk[age] ?? []).join("\n");
  return [{ old: joined("old") || undefined, new: joined("new") || undefined }];
}

/** Such as `spec.ports[name=http].port`. */
export function formatSteps(steps: readonly Step[]): string {
  return steps
    .map((step, index) =>
      typeof step === "object"
        ? `[${step.label}]`
        : formatPath(index ? ["_", step] : [step]).slice(index ? 1 : 0),
    )
    .join("");
}
