import { type Expr, merge, type Optional, omitEmpty, type Templated, type Text } from "@helmgen/template";
import type { IPodTemplateSpec } from "kubernetes-models/v1";
import { read, type Settings } from "../input.js";
import { toServiceName } from "./names.js";

export type Labels = Record<string, string>;
export type Metadata = NonNullable<IPodTemplateSpec["metadata"]>;

/** Whose resource a preset makes: what `k8s.app()` returns, or a plain object with a name. */
export interface Owner {
  /** The name of its resources. */
  readonly fullname: string | Expr<string>;
  /** The name of its Service. */
  readonly serviceName?: string | Expr<string>;
  /** The labels of its resources. */
  readonly labels?: Optional<Labels>;
  /** Makes a named template for a text of this owner's, and returns its call. */
  define?(name: string, body: Text, description: string): Expr<string>;
}

/** An owner of pods. */
export interface PodOwner extends Owner {
  /** The labels that select its pods. */
  readonly selectorLabels: Templated<Labels>;
}

/** What one resource has besides its owner's name and labels. */
export type MetadataSettings = Settings<Pick<Metadata, "name" | "namespace" | "labels" | "annotations">>;

export function metadataOf(owner: Owner, settings: MetadataSettings = {}): Templated<Metadata> {
  const { name, namespace, labels, annotations } = read<Metadata>(settings);
  return {
    name: name ?? owner.fullname,
    namespace,
    labels: labels ? merge(labels, owner.labels as Expr<Labels>) : owner.labels,
    annotations: omitEmpty(annotations),
  };
}

export function serviceNameOf(owner: Owner): string | Expr<string> {
  return owner.serviceName ?? toServiceName(owner.fullname);
}
