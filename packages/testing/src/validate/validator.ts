import { isRecord, remember, withoutNulls } from "../data.js";
import { builtInSchema, type Schema } from "./built-in.js";
import { customSchemas } from "./custom.js";
import { missingField, type SchemaProblem } from "./problems.js";
import { brokenRules } from "./rules.js";

/** Finds, without a cluster, what the API server would refuse in a resource. */
export class Validator {
  readonly #custom = new Map<string, Schema>();
  readonly #builtIn = new Map<string, Schema | undefined>();

  /** Takes the schemas of a CustomResourceDefinition, and says whether it has any. */
  learn(definition: unknown): boolean {
    const schemas = customSchemas(definition);
    for (const entry of schemas) this.#custom.set(...entry);
    return schemas.length > 0;
  }

  hasSchema(apiVersion: string, kind: string): boolean {
    return Boolean(this.#custom.has(`${apiVersion}/${kind}`) || this.#own(apiVersion, kind));
  }

  validate(document: unknown): SchemaProblem[] {
    const resource = withoutNulls(document);
    if (!isRecord(resource))
      return [{ code: "INVALID_FIELD", message: "a resource must be a mapping", path: [] }];
    const missing = ["apiVersion", "kind"].filter(
      (key) => !resource[key] || typeof resource[key] !== "string",
    );
    if (missing.length > 0) return missing.map((key) => missingField([], key));

    const { apiVersion, kind } = resource as { apiVersion: string; kind: string };
    const own = this.#own(apiVersion, kind);
    const bySchema = (this.#custom.get(`${apiVersion}/${kind}`) ?? own)?.(resource) ?? [];
    const seen = new Set(bySchema.map(({ path }) => JSON.stringify(path)));
    const byRules = brokenRules(resource, own !== undefined).filter(
      ({ path }) => !seen.has(JSON.stringify(path)),
    );
    return [...bySchema, ...byRules];
  }

  #own(apiVersion: string, kind: string): Schema | undefined {
    return remember(this.#builtIn, `${apiVersion}/${kind}`, () => builtInSchema(apiVersion, kind));
  }
}
