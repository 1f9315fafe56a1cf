import { pathToFileURL } from "node:url";
import type { Model } from "./models.js";

/** The keywords of a JSON Schema. */
export type Schema = Record<string, unknown>;

/** Gives the keywords that a value in one place breaks, each with its argument. */
type Judge = (value: unknown) => Schema;

/** Gives the judge of a place in a model. `0` steps into a list. */
export type Judges = (...path: (string | 0)[]) => Judge;

interface AjvError {
  readonly instancePath: string;
  readonly keyword: string;
  readonly params: Record<string, unknown>;
}

/** For each type, values that between them break every keyword that it can have. */
const EXTREMES: Readonly<Record<string, readonly unknown[]>> = {
  string: ["", "\0\n".repeat(10_000)],
  number: [0.5, 2 ** 62, -(2 ** 62)],
};

const KEYWORDS = ["type", "format", "pattern", "minimum", "maximum", "minLength", "maxLength"];

/**
 * What a string or number must be besides. TypeScript cannot say that a number is whole or that a string has a pattern,
 * and the packages have their schemas only as compiled validators, whose errors name each keyword with its argument.
 */
export function constraints(type: string, judge: Judge): Schema {
  return Object.assign({ type }, ...(EXTREMES[type] ?? []).map(judge));
}

/** Loads a model's validator. */
export async function judgesOf({ name, file }: Model): Promise<Judges> {
  const exported = await import(pathToFileURL(file.replace(/\.d\.ts$/, ".js")).href);
  const { prototype } = exported[name.slice(name.lastIndexOf("/") + 1)];
  return (...path) =>
    (value) => {
      const data = path.reduceRight<unknown>(
        (inner, step) => (step === 0 ? [inner] : { [step]: inner }),
        value,
      );
      const broken = errorsOf(() => prototype.validate.call(data)).filter(
        ({ instancePath, keyword }) => instancePath === `/${path.join("/")}` && KEYWORDS.includes(keyword),
      );
      return Object.fromEntries(
        broken.map(({ keyword, params }) => [keyword, params[keyword] ?? params.limit]),
      );
    };
}

function errorsOf(validate: () => void): readonly AjvError[] {
  try {
    validate();
    return [];
  } catch (error) {
    const { errors } = error as { errors?: AjvError[] };
    if (!errors) throw error;
    return errors;
  }
}
