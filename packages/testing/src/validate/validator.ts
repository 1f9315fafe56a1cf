import type { Schema } from "@cfworker/json-schema";
import { isRecord } from "../data.js";
import { minorOf } from "./api-versions.js";
import { hasKind, NEWEST_MINOR } from "./built-in.js";
import { Field } from "./field.js";
import { missingField, type SchemaProblem } from "./problems.js";
import { Release, type ReleaseOptions } from "./release.js";
import { resourcesIn, typeOf } from "./resources.js";
import { RELEASE_TOPICS, RESOURCE_TOPICS } from "./rules/index.js";
import { unknownKind } from "./rules/kinds.js";
import { ANY_RESOURCE, type Cluster, RuleTable } from "./rules/rule.js";
import { customSchemas } from "./schema/custom.js";
import { OPEN, Walk } from "./schema/walk.js";

/** The cluster that a resource is meant for. */
export interface ClusterOptions {
  /** Such as `1.29.0`. The default is the newest that there are schemas for. */
  readonly kubeVersion?: string | undefined;
  /** What the chart passes to `.Capabilities.APIVersions.Has`, such as `policy/v1/PodDisruptionBudget`. */
  readonly askedApis?: readonly string[] | undefined;
}

/** Finds, without a cluster, what the API server would refuse or misread. */
export class Validator {
  readonly #custom = new Map<string, Schema>();
  readonly #resourceRules = new RuleTable(Object.values(RESOURCE_TOPICS).flat());
  readonly #releaseRules = new RuleTable(Object.values(RELEASE_TOPICS).flat());

  /** Takes the schemas of a CustomResourceDefinition, or of a List of them, and says whether there are any. */
  learn(document: unknown): boolean {
    const schemas = resourcesIn(new Field(document)).flatMap(customSchemas);
    for (const entry of schemas) this.#custom.set(...entry);
    return schemas.length > 0;
  }

  /** The types in a document of which only the metadata can be checked, each as `Kind (apiVersion)`. */
  unchecked(document: unknown): string[] {
    return resourcesIn(new Field(document))
      .filter((resource) => resource.kind && resource.at("apiVersion").text && !this.#schemaOf(resource))
      .filter((resource) => !unknownKind(resource))
      .map((resource) => `${resource.kind} (${resource.at("apiVersion").text})`);
  }

  /** The problems that a document has by itself. */
  validate(document: unknown, { kubeVersion = "", askedApis = [] }: ClusterOptions = {}): SchemaProblem[] {
    const cluster = { minor: minorOf(kubeVersion) ?? NEWEST_MINOR, askedApis };
    return resourcesIn(new Field(document)).flatMap((resource) => this.#problemsOf(resource, cluster));
  }

  /** For each document of one render, the problems that it has among the others or at the next upgrade. */
  validateTogether(documents: readonly unknown[], options: ReleaseOptions = {}): SchemaProblem[][] {
    const resources = documents.map((document) => resourcesIn(new Field(document)));
    const release = new Release(resources.flat(), options);
    return resources.map((own) =>
      own
        .filter((resource) => hasKind(typeOf(resource)))
        .flatMap((resource) => this.#releaseRules.apply(typeOf(resource), resource, release)),
    );
  }

  #schemaOf(resource: Field): Schema | undefined {
    const type = typeOf(resource);
    return this.#custom.get(type) ?? (hasKind(type) ? { $ref: type } : undefined);
  }

  #problemsOf(resource: Field, cluster: Cluster): SchemaProblem[] {
    if (!isRecord(resource.value))
      return [{ code: "INVALID_FIELD", message: "a resource must be a mapping", path: resource.path }];
    const missing = ["apiVersion", "kind"].filter((key) => !resource.at(key).text);
    if (missing.length > 0) return missing.map((key) => missingField(resource, key));

    const { problems, objects } = new Walk(resource, this.#schemaOf(resource) ?? OPEN);
    const placeOf = ({ path, missing }: SchemaProblem): string => JSON.stringify([path, missing]);
    const reported = new Set(problems.map(placeOf));
    const broken = [{ type: ANY_RESOURCE, field: resource }, ...objects]
      .flatMap(({ type, field }) => this.#resourceRules.apply(type, field, cluster))
      .filter((problem) => !reported.has(placeOf(problem)));
    return [...problems, ...broken];
  }
}
