import { remember } from "../data.js";
import { hasKind } from "./built-in.js";
import type { Field } from "./field.js";
import { nameOf, typeOf } from "./resources.js";

/** What is known of a render besides its resources. */
export interface ReleaseOptions {
  /** Where a resource goes that names no namespace. Defaults to `default`. */
  readonly namespace?: string | undefined;
  /** The versions and app versions of the chart and its subcharts. */
  readonly versions?: readonly string[] | undefined;
}

/** The resources of one render, for the rules that compare them. */
export class Release {
  readonly versions: readonly string[];
  readonly #namespace: string;
  readonly #resources: readonly Field[];
  readonly #named = new Map<string, Field[]>();

  constructor(resources: readonly Field[], { namespace = "default", versions = [] }: ReleaseOptions) {
    this.versions = versions;
    this.#namespace = namespace;
    this.#resources = resources;
    for (const resource of resources.filter((each) => hasKind(typeOf(each))))
      remember(this.#named, this.#key(resource.kind, nameOf(resource), resource), () => []).push(resource);
  }

  /** The resources of a built-in kind and a name, in the namespace that `from` is in. Hooks may repeat a name. */
  named(kind: string, name: string | undefined, from: Field): readonly Field[] {
    return (name && this.#named.get(this.#key(kind, name, from))) || [];
  }

  /** All resources in the namespace that `from` is in. */
  beside(from: Field): Field[] {
    const namespace = this.namespaceOf(from);
    return this.#resources.filter((resource) => this.namespaceOf(resource) === namespace);
  }

  namespaceOf({ resource }: Field): string {
    return resource.at("metadata", "namespace").text || this.#namespace;
  }

  #key(kind: string, name: string | undefined, from: Field): string {
    return `${this.namespaceOf(from)}/${kind}/${name}`;
  }
}
