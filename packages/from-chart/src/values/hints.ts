import { hintsOf, type Member, OPEN, object, type Uses } from "@helmgen/from-values/internal";
import type { ValuePath } from "../templates/index.js";
import { isOnlyAHolder, namedMembers, type Usage, unused } from "./usage.js";

/** The schema that values.yaml alone suggests. */
type Suggested = Parameters<typeof hintsOf>[0];

/**
 * The members of the interface `Hints`: descriptions, the keys that only templates mention, and the values that
 * templates use in a way that the type of their default forbids.
 */
export function hintsFor(
  suggested: Suggested,
  usage: Usage,
  untyped: readonly ValuePath[],
  uses: Uses,
): Member[] {
  const open = (): string => {
    uses.add(OPEN);
    return OPEN;
  };
  const { properties = {} } = suggested;

  const declared = Object.entries(properties).flatMap(([name, property]): Member[] => {
    const [member, inner] = [usage.members.get(name) ?? unused(), below(untyped, name)];
    const hint = { name, doc: property.description, brief: true };
    if (inner.some(isWhole) || misfits(property, member, inner)) return [{ ...hint, value: open() }];
    if (!property.properties) {
      // A comment's hint is written for a README, and templates often take more than it says.
      const { description, default: preset } = property;
      const type = preset === null || preset === "" ? ["string" as const, "boolean" as const] : undefined;
      const plain = preset === null ? { description } : { description, default: preset, type };
      return hintsOf({ properties: { [name]: plain as Suggested } }, uses);
    }
    const members = hintsFor(property, member, inner, uses);
    if (members.length > 0) return [{ ...hint, value: object(members, ";") }];
    return hint.doc ? [{ ...hint, value: "object" }] : [];
  });

  const mentioned = namedMembers(usage).flatMap(([name, member]): Member[] => {
    if (Object.hasOwn(properties, name)) return [];
    const inner = below(untyped, name);
    const isHolder = isOnlyAHolder(member) && member.members.size > 0 && !inner.some(isWhole);
    return [
      { name, isOptional: true, value: isHolder ? object(hintsFor({}, member, inner, uses), ";") : open() },
    ];
  });
  return [...declared, ...mentioned];
}

function below(paths: readonly ValuePath[], key: string): ValuePath[] {
  return paths.filter(([first]) => first === key || first === null).map((path) => path.slice(1));
}

function isWhole(path: ValuePath): boolean {
  return path.length === 0;
}

/** Whether templates read members that the type of a default does not have. */
function misfits(
  { properties, default: preset }: Suggested,
  usage: Usage,
  untyped: readonly ValuePath[],
): boolean {
  if (properties || preset === null || preset === "") return false;
  if (!Array.isArray(preset)) return typeof preset !== "object" && usage.members.size > 0;
  const items = usage.members.get(null) ?? unused();
  const holdsScalars = preset.some((item) => typeof item !== "object");
  return namedMembers(usage).length > 0 || (holdsScalars && (items.members.size > 0 || untyped.length > 0));
}
