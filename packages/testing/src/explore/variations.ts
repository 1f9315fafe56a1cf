import type { Path } from "@helmgen/core";
import { OPAQUE } from "@helmgen/template/internal";
import { isRecord } from "../data.js";
import { apply, constant, input, type Steps, type Use } from "./formulas.js";
import { traitsOf } from "./functions.js";
import type { InputSpace } from "./input-space.js";
import type { Goal } from "./planner.js";
import { enumerated, type Form, memberOf, type Schema } from "./schemas.js";
import { isHandwritten } from "./target-fields.js";
import type { Work } from "./work.js";

const AWKWARD_TEXTS = ["no", `it's "quoted": #1\nand a second line`];
/** Go prints this as 1e+07. */
const LARGE = 10_000_000;

const DEEPEST = 9;
/** A value that is used in many places is varied in the first few. */
const PLACES = 4;

/**
 * Goals that vary each declared value, where it is used: there and not there, each of its named values, and
 * awkward ones.
 */
export function variations(space: InputSpace): Work<Goal[]> {
  function* visit(
    schema: Schema,
    path: Steps,
    concrete: Path,
    isOptional: boolean,
    above: readonly Schema[],
  ): Work<Goal[]> {
    yield;
    const uses = space.targets.usesOf(path);
    // Such as `global`, which is there for other charts.
    const isIdle = Object.keys(schema).length === 0 && uses.length === 0;
    if (isIdle || path.length > DEEPEST || above.includes(schema)) return [];
    const forms = space.schemas.forms(schema);
    const value = input(path);
    const absent = apply("not", apply("present", value));
    const targets = [
      ...(forms.some((form) => !enumerated(form) && form.type !== "null") ? [value] : []),
      ...(isOptional ? [absent] : []),
      ...[...forms.flatMap((form) => enumerated(form) ?? []), ...awkward(space, schema, concrete, uses)].map(
        (each) => apply("eq", value, constant(each)),
      ),
    ];
    const places = [
      ...new Map(uses.filter(({ field }) => field).map((use) => [use.conditions, use])).values(),
    ];
    const parent = apply("present", input(path.slice(0, -1)));
    const own = targets.flatMap((target) =>
      [...places.slice(0, PLACES), ...(target === absent || places.length === 0 ? [undefined] : [])].map(
        (use): Goal => {
          // Generated code prints a value alike everywhere, but each field may need it or not.
          const isSpecial =
            use && (isHandwritten(use) || (target === absent && space.targets.isNeeded(concrete)));
          return {
            kind: "variation",
            conditions: [target, parent, ...(use?.conditions ?? [])],
            group: isSpecial ? undefined : target,
          };
        },
      ),
    );

    const goals = path.length > 1 ? [own] : [];
    for (const form of forms) {
      for (const [step, key] of membersOf(form)) {
        const optional = step !== null && !form.required?.includes(step);
        goals.push(
          yield* visit(memberOf(form, key), [...path, step], [...concrete, key], optional, [
            ...above,
            schema,
          ]),
        );
      }
    }
    return goals.flat();
  }
  return visit(memberOf(space.schemas.root as Form, "Values"), ["Values"], ["Values"], false, []);
}

/** Each member as a step in a formula, and as one in the data. */
function membersOf(form: Form): [string | null, string | number][] {
  if (form.type === "array") return form.items ? [[null, 0]] : [];
  if (form.properties) return Object.keys(form.properties).map((key) => [key, key]);
  return isRecord(form.additionalProperties) ? [[null, "key"]] : [];
}

function awkward(space: InputSpace, schema: Schema, path: Path, uses: readonly Use[]): unknown[] {
  const isHarmless = ({ through }: Use): boolean =>
    through.every((name) => name === OPAQUE.code || traitsOf(name).takesAnyText);
  // What goes through `toYaml` with the map or list that holds it is Helm's to quote.
  const isPrinted = (use: Use): unknown =>
    use.field && (use.input.length === path.length || isHandwritten(use));
  if (!uses.some(isPrinted) || !uses.every(isHarmless)) return [];
  // Two items that got the same awkward name would clash.
  if (space.targets.givesNames(path) || space.targets.hasUnknownTarget(path)) return [];

  const values = space.schemas.forms(schema).flatMap((form): unknown[] => {
    if (form.type === "string") return AWKWARD_TEXTS;
    return form.type === "integer" || form.type === "number" ? [LARGE] : [];
  });
  return values.filter(
    (value) => space.schemas.accepts(schema, value) && space.targets.problemCount(path, value) === 0,
  );
}
