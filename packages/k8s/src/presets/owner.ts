import {
  type Expr,
  fallback,
  merge,
  type Optional,
  omitEmpty,
  release,
  type Templated,
  type Text,
} from "@helmgen/template";
import { orDefault } from "@helmgen/template/internal";
import type { IPodTemplateSpec } from "kubernetes-models/v1";
import { read, type Settings } from "../input.js";
import { toServiceName } from "./names.js";

/** Labels or annotations. */
export type Labels = Record<string, string>;
/** A resource's `metadata`. */
export type Metadata = NonNullable<IPodTemplateSpec["metadata"]>;

/** Whose resource a preset makes: what `k8s.app()` returns, or a plain object with a name. */
export interface Owner {
  /** The name of its resources. */
  readonly fullname: string | Expr<string>;
  /** The name of its Service. */
  readonly serviceName?: string | Expr<string>;
  /** The namespace that its resources name. Without one they name none, and Helm puts them in the release's. */
  readonly namespace?: string | Expr<string> | undefined;
  /** The labels of its resources. */
  readonly labels?: Optional<Labels>;
  /** Makes a named template for a text of this owner's, and returns its call. */
  define?(name: string, body: Text, description: string): Expr<string>;
}

/** An owner of pods. */
export interface PodOwner extends Owner {
  /** The labels that select its pods. */
  readonly selectorLabels: Templated<Labels>;
  /** The labels of its pods, with `extra` among them. */
  podLabels?(extra?: Optional<Labels>): Expr<Labels>;
}

/** What one resource has besides its owner's name and labels. */
export type MetadataSettings = Settings<Pick<Metadata, "name" | "namespace" | "labels" | "annotations">>;

/** The `metadata` that a preset writes. */
export type NamedMetadata = Omit<MetadataSettings, "name"> & { readonly name: string | Expr<string> };

/** The owner's name, namespace and labels, with what `settings` change or add. */
export function metadataOf(owner: Owner, settings: MetadataSettings = {}): NamedMetadata {
  const { name, namespace, labels, annotations } = read<Metadata>(settings);
  return {
    name: orDefault(name ?? undefined, owner.fullname) as Expr<string>,
    namespace:
      namespace && owner.namespace ? fallback(namespace, owner.namespace) : (namespace ?? owner.namespace),
    labels: labels ? merge(labels, owner.labels as Expr<Labels>) : owner.labels,
    annotations: omitEmpty(annotations),
  };
}

/** The namespace that the owner's resources end up in. */
export function namespaceOf(owner: Owner): string | Expr<string> {
  return owner.namespace ?? release.namespace;
}

/** The key under which `k8s.app()` notes how the names of an owner's named templates start. */
export const TEMPLATE_PREFIX: unique symbol = Symbol.for("helmgen.k8s.templatePrefix");

/** How the names of the owner's named templates start. A component that a loop names can have none. */
export function templatePrefixOf(owner: Owner): string | undefined {
  if (TEMPLATE_PREFIX in owner) return owner[TEMPLATE_PREFIX] as string | undefined;
  return typeof owner.fullname === "string" ? `${owner.fullname}.` : "";
}

/** The name of the owner's Service. */
export function serviceNameOf(owner: Owner): string | Expr<string> {
  return owner.serviceName ?? toServiceName(owner.fullname);
}
