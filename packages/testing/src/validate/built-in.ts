import { createRequire } from "node:module";
import type { Path } from "@helmgen/core";
import { childOf, type Fields, getAt, isContainer, remember } from "../data.js";
import { missingField, pathOf, type SchemaProblem, shown, unknownField } from "./problems.js";

export type Schema = (resource: Fields) => SchemaProblem[];

interface AjvError {
  readonly instancePath: string;
  readonly keyword: string;
  readonly message: string;
  readonly params: { type?: string; allowedValues?: unknown[]; missingProperty?: string; format?: string };
}

interface Model {
  readonly kind?: string;
  readonly prototype: { validate(this: unknown): void };
}

const load = createRequire(import.meta.url);

function resolve(...steps: readonly string[]): string | undefined {
  const name = steps.join("/");
  try {
    return /^\w[\w.-]*(?:\/\w+)*$/.test(name) ? load.resolve(`kubernetes-models/${name}`) : undefined;
  } catch {
    return undefined;
  }
}

/** Whether Kubernetes itself has this API version, such as `batch/v1`. */
export function isBuiltIn(apiVersion: string): boolean {
  return /(?:^|\/)v\d\w*$/.test(apiVersion) && resolve(apiVersion) !== undefined;
}

/** The schema of one of Kubernetes' own kinds. Only the kinds that a chart has are loaded. */
export function builtInSchema(apiVersion: string, kind: string): Schema | undefined {
  const file = resolve(apiVersion, kind);
  const model: Model | undefined = file && load(file)[kind];
  return model?.kind === kind ? (resource) => validate(model, resource) : undefined;
}

/**
 * The models come as compiled validators that pass over unknown fields. But a validator asks an object for each field
 * that it knows, so the unknown ones are those that it never asked for.
 */
function validate(model: Model, resource: Fields): SchemaProblem[] {
  const watched: { value: object; path: Path; asked: Map<string, unknown> }[] = [];
  const watch = (value: unknown, path: Path): unknown => {
    if (!isContainer(value)) return value;
    if (Array.isArray(value)) return value.map((item, index) => watch(item, [...path, index]));
    const asked = new Map<string, unknown>();
    watched.push({ value, path, asked });
    return new Proxy(value, {
      get(_, key: string) {
        if (!asked.has(key))
          asked.set(key, Object.hasOwn(value, key) ? watch(childOf(value, key), [...path, key]) : undefined);
        return asked.get(key);
      },
    });
  };

  let errors: AjvError[] = [];
  try {
    model.prototype.validate.call(watch(resource, []));
  } catch (error) {
    errors = (error as { errors?: AjvError[] }).errors ?? [];
    if (errors.length === 0) throw error;
  }

  const unknown = watched.flatMap(({ value, path, asked }) =>
    Object.keys(asked.size > 0 ? value : {})
      .filter((key) => !asked.has(key))
      .map((key) => unknownField(path, key, [...asked.keys()])),
  );
  const byField = new Map<string, AjvError[]>();
  for (const error of errors) remember(byField, error.instancePath, () => []).push(error);
  return [
    ...unknown,
    ...[...byField].flatMap(([pointer, own]) => explain(own, pathOf(pointer, resource), resource)),
  ];
}

/** A field that fails each of several alternatives has one problem. */
function explain(errors: readonly AjvError[], path: Path, resource: Fields): SchemaProblem[] {
  const value = getAt(resource, path);
  const params = (name: keyof AjvError["params"]): string[] =>
    errors.flatMap((error) => (error.params[name] ?? []) as string[]);
  const invalid = (expected: string, more?: Partial<SchemaProblem>): SchemaProblem[] => [
    { code: "INVALID_FIELD", message: `${shown(value)} is not ${expected}`, path, ...more },
  ];

  const [missing, allowed, [format], types] = [
    params("missingProperty"),
    params("allowedValues"),
    params("format"),
    params("type"),
  ];
  if (missing.length > 0) return missing.map((name) => missingField(path, name));
  // To Kubernetes, an empty string is a field that is not set.
  if (allowed.length > 0) return value === "" ? [] : invalid(`one of ${allowed.join(", ")}`, { allowed });
  if (format) return invalid(format === "byte" ? "base64" : `a valid ${format}`);
  if (types.length > 0) return invalid(`of type ${[...new Set(types)].join(" or ")}`, { types });
  return invalid(`valid: it ${errors[0]?.message}`);
}
