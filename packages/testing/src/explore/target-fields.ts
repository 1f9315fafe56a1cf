import type { Path } from "@helmgen/core";
import { OPAQUE } from "@helmgen/template/internal";
import { distinct, type Fields, remember, setAt, startsWith } from "../data.js";
import { readYaml } from "../read/yaml.js";
import type { SchemaProblem } from "../validate/problems.js";
import type { Validator } from "../validate/validator.js";
import { Evaluation } from "./evaluate.js";
import type { Steps, Use } from "./formulas.js";
import { traitsOf, UNKNOWN } from "./functions.js";
import type { Inputs } from "./inputs.js";
import { matching } from "./scalars.js";
import type { Form } from "./schemas.js";

/** Stands in a use's `through` where a file that the chart does not know of reads the value. */
export const NEIGHBOUR = "a hand-written file";

/** A field of a resource that an input ends up in. */
export interface TargetField {
  readonly apiVersion: string;
  readonly kind: string;
  readonly path: Path;
  /** It arrives as it is, and not as part of a text. */
  readonly isWhole: boolean;
  /** The keys that the template writes into the same map. */
  readonly beside?: readonly string[] | undefined;
}

/** Knows which fields each input is printed in, and whether a value is one that those fields take. */
export class TargetFields {
  /** Templates print a string as it is, so one that holds YAML gives a map or a list. */
  printsVerbatim = false;
  readonly #uses = new Map<unknown, Use[]>();
  readonly #usesAround = new Map<string, Use[]>();
  readonly #validator: Validator;
  readonly #defaults: Evaluation;
  readonly #targets = new Map<string, TargetField[]>();
  readonly #problems = new Map<string, SchemaProblem[]>();

  /** Where the values choose a resource's type, the one that `defaults` give stands for all. */
  constructor(uses: readonly Use[], validator: Validator, defaults: Inputs) {
    for (const use of uses)
      if (use.input[0] === "Values") remember(this.#uses, use.input[1], () => []).push(use);
    this.#validator = validator;
    this.#defaults = new Evaluation(defaults, 0);
  }

  #typeOf({ field }: Use): Pick<TargetField, "apiVersion" | "kind"> | undefined {
    const [apiVersion, kind] = [field?.apiVersion, field?.kind].map((formula) => {
      const value = formula && this.#defaults.value(formula);
      // Of several versions that depend on the cluster, the first is most often the newest.
      return value === UNKNOWN && formula?.kind === "call" && formula.args[1]
        ? this.#defaults.value(formula.args[1])
        : value;
    });
    return typeof apiVersion === "string" && typeof kind === "string" ? { apiVersion, kind } : undefined;
  }

  /** Whether a value, or a part of it, is printed in a resource of which nothing is known, such as a hand-written one. */
  hasUnknownTarget(path: Steps): boolean {
    return this.#around(path).some((use) => {
      const isNotes = use.through[0] === "text" && use.field?.path.length === 0 && !isHandwritten(use);
      return use.field && !isNotes && !this.#typeOf(use) && !isDocument(use, path);
    });
  }

  /** Whether a hand-written file beside the generated ones reads a value, or a part of it. */
  isReadByNeighbour(path: Steps): boolean {
    return this.#around(path).some(({ through }) => through.includes(NEIGHBOUR));
  }

  /** Whether a value is a whole resource, or a list of them. */
  isDocument(path: Steps): boolean {
    return this.usesOf(path).some((use) => isDocument(use, path));
  }

  /** The uses of a value, of those that hold it, and of those in it. Each step narrows those of the one before. */
  #around(path: Steps): Use[] {
    const [root, key] = path;
    if (root !== "Values" || key === undefined) return [];
    if (path.length === 2) return this.#uses.get(key) ?? [];
    return remember(this.#usesAround, JSON.stringify(path), () =>
      this.#around(path.slice(0, -1)).filter(
        ({ input }) => startsWith(input, path) || startsWith(path, input),
      ),
    );
  }

  /** The uses of a value, and of those that hold it. */
  usesOf(path: Steps): Use[] {
    return this.#around(path).filter(({ input }) => input.length <= path.length);
  }

  /** Whether a value, or anything in it, becomes a key or an item's name. */
  givesNames(path: Steps): boolean {
    return this.#around(path).some(({ input, field, through }) => {
      if (!field) return false;
      const [parent, key] = [...field.path, ...path.slice(input.length)].slice(-2);
      return through.includes("key") || (key === "name" && typeof parent !== "string");
    });
  }

  /** The keys that templates read in a value, where `null` is a loop's item. */
  keysReadIn(path: Path): Steps {
    const deeper = this.#around(path).filter(
      ({ input }) => input.length > path.length && startsWith(input, path),
    );
    return distinct(deeper.map(({ input }) => input[path.length] ?? null));
  }

  /** The fields that a value is printed in, unless it is hashed or encoded on the way. */
  of(path: Path): TargetField[] {
    const find = (use: Use): TargetField[] => {
      const { input, field, through } = use;
      const [type, rest] = [this.#typeOf(use), path.slice(input.length)];
      const isDirect = through.every((name) => name === OPAQUE.code || name === "tpl");
      if (!field || !type || (rest.length > 0 && !isDirect) || through.some((name) => traitsOf(name).encodes))
        return [];
      const steps = [...field.path, ...rest].map((step) => (typeof step === "number" ? 0 : (step ?? "key")));
      return [
        {
          ...type,
          path: steps,
          isWhole: through.length === 0,
          beside: rest.length === 0 ? use.beside : undefined,
        },
      ];
    };
    return remember(this.#targets, JSON.stringify(path), () => distinct(this.usesOf(path).flatMap(find)));
  }

  /** How many problems a value would cause in the fields that it is printed in. */
  problemCount(path: Path, value: unknown): number {
    const count = (target: TargetField): number => {
      if (this.printsVerbatim && typeof value === "string" && value.endsWith("\n"))
        return this.problems(target, readYaml(value)[0]?.data).length;
      const spellings =
        target.isWhole || typeof value === "object" ? [value] : [value, String(value), Number(value)];
      return Math.min(...spellings.map((each) => this.problems(target, each).length));
    };
    const documents = this.isDocument(path) ? [value].flat() : [];
    const invalid = documents.flatMap((each) =>
      this.#validator.validate(typeof each === "string" ? readYaml(each)[0]?.data : each),
    );
    return this.of(path).reduce((sum, target) => sum + count(target), invalid.length);
  }

  /** Whether a field would be left without something that it needs, if the value at `path` were not there. */
  isNeeded(path: Path): boolean {
    const isReadThrough = (use: Use): boolean =>
      isHandwritten(use) && use.input.length > path.length && startsWith(use.input, path);
    if (this.hasUnknownTarget(path) || this.#around(path).some(isReadThrough) || this.lacksNeeded(path, {}))
      return true;
    return this.of(path).some(({ isWhole, ...target }) => {
      const problems = this.problems({ ...target, isWhole, path: target.path.slice(0, -1) }, {});
      return !isWhole || problems.some(({ missing }) => missing === target.path.at(-1));
    });
  }

  /** Whether an object is without a key that a field needs. */
  lacksNeeded(path: Path, object: Fields): boolean {
    return this.keysReadIn(path).some(
      (key) => typeof key === "string" && !(key in object) && this.isNeeded([...path, key]),
    );
  }

  /** What the first field that a value is printed in takes, as far as its problems tell. */
  formOf(path: Path): Form {
    const [target] = this.of(path).toSorted((a, b) => Number(b.isWhole) - Number(a.isWhole));
    if (!target) return {};
    const own = (value: unknown): SchemaProblem | undefined =>
      this.problems(target, value).find((problem) => problem.path.length === target.path.length);
    const { types } = own(true) ?? own("text") ?? {};
    const { allowed, example, pattern } = own("text") ?? {};
    const examples =
      allowed ?? (example ? [example] : pattern && textsFirst(matching(pattern, `${path}`, 1)));
    if (examples && types?.includes("string") !== false) return { type: "string", examples };
    const type = (types?.includes("string") ? "string" : types?.[0]) as Form["type"];
    if (type !== "object") return type ? { type } : {};
    const problems = this.problems(target, { "?": "" });
    const keys = problems.flatMap(({ known = [] }) => known).filter((key) => !target.beside?.includes(key));
    const required = problems.flatMap(({ missing }) => missing ?? []);
    return { type, required, properties: Object.fromEntries(keys.map((key) => [key, {}])) };
  }

  /** The problems at and below a field, in a resource that holds `value` there and nothing else. */
  problems({ apiVersion, kind, path, beside = [] }: TargetField, value: unknown): SchemaProblem[] {
    const isWritten = ({ missing = "", path: { length } }: SchemaProblem): boolean =>
      length === path.length && beside.includes(missing);
    return remember(this.#problems, JSON.stringify([apiVersion, kind, path, beside, value]), () =>
      this.#validator
        .validate(setAt({ apiVersion, kind }, path, value))
        .filter((problem) => startsWith(problem.path, path) && problem.code !== "SELECTOR_MISMATCH")
        .filter((problem) => !isWritten(problem))
        .filter(({ involves = [] }) => involves.every((field) => startsWith(field.path, path))),
    );
  }
}

/** Whether template code that the author wrote has a part in a use. */
export function isHandwritten({ through }: Use): boolean {
  return through.some((name) => Object.values<string>(OPAQUE).includes(name));
}

/** The shortest first, but numerals last: a template that prints a string without quotes makes a number of those. */
function textsFirst(samples: readonly string[]): string[] {
  const isNumeral = (text: string): number => Number(!Number.isNaN(+text));
  return samples.toSorted((a, b) => isNumeral(a) - isNumeral(b) || a.length - b.length);
}

function isDocument({ input, field, through }: Use, path: Steps): boolean {
  const rest = path.slice(input.length);
  return (
    field?.path.length === 0 &&
    !field.kind &&
    through.every((name) => name === "tpl") &&
    rest.length < 2 &&
    typeof rest[0] !== "string"
  );
}
