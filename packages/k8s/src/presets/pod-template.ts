import { type Expr, merge, omitEmpty, type Templated } from "@helmgen/template";
import type { IPodSpec, IPodTemplateSpec } from "kubernetes-models/v1";
import { expectFields, isExpression, overridden, read, type Settings } from "../input.js";
import type { Labels, PodOwner } from "./owner.js";

/** The pods of a workload. The preset adds the owner's labels. */
export interface PodTemplate {
  readonly metadata?: Settings<{ labels?: Labels; annotations?: Labels }>;
  readonly spec: Settings<IPodSpec>;
}

/** `template` with the owner's labels, and with `defaults` under its spec. */
export function podTemplate(
  preset: string,
  owner: PodOwner,
  template: PodTemplate,
  defaults: Settings<Partial<IPodSpec>> = {},
): Templated<IPodTemplateSpec> {
  expectFields(preset, owner, "fullname", "selectorLabels");
  expectFields(preset, template, "spec");
  const { labels, annotations } = read(template.metadata ?? {});
  const { spec } = template;
  return {
    metadata: {
      labels:
        owner.podLabels?.(labels) ??
        merge(labels, owner.labels as Expr<Labels>, owner.selectorLabels as Expr<Labels>),
      annotations: omitEmpty(annotations),
    },
    spec: (isExpression(spec)
      ? merge(defaults, spec as Expr<object>)
      : overridden(defaults, spec)) as Templated<IPodSpec>,
  };
}
