import { type Expr, fn, omitEmpty, type Templated } from "@helmgen/template";
import { orDefault } from "@helmgen/template/internal";
import type { IStatefulSet, IStatefulSetSpec } from "kubernetes-models/apps/v1";
import type { Settings } from "../input.js";
import { resource } from "../resources/resource.js";
import { shortened } from "./names.js";
import { metadataOf, type Owner, type PodOwner } from "./owner.js";
import { type PodTemplate, podTemplate } from "./pod-template.js";
import { headlessNameOf } from "./service.js";

/** Its pods have a label with the name, a hyphen and a hash of ten characters, and a label has at most 63. */
const MAX_LENGTH = 52;

/** The name of the owner's StatefulSet. It starts the pods' host names, so it has no dots. */
export function statefulSetName({ fullname }: Owner): string | Expr<string> {
  const name = typeof fullname === "string" ? fullname.replaceAll(".", "-") : fn.replace(fullname, ".", "-");
  return shortened(name, MAX_LENGTH);
}

/**
 * A StatefulSet whose name always fits, behind the owner's `headlessService()`. `spec` has its other fields.
 *
 * @example k8s.statefulSet(db, { spec: { containers } }, { volumeClaimTemplates: [data.claim] })
 */
export function statefulSet(
  owner: PodOwner,
  template: PodTemplate,
  spec: Settings<Partial<Omit<IStatefulSetSpec, "selector" | "template">>> = {},
): Templated<IStatefulSet> {
  const { serviceName, volumeClaimTemplates, ...others } = spec;
  return resource("StatefulSet")({
    metadata: metadataOf(owner, { name: statefulSetName(owner) }),
    spec: {
      serviceName: orDefault(serviceName, headlessNameOf(owner)),
      ...others,
      selector: { matchLabels: owner.selectorLabels },
      template: podTemplate("statefulSet", owner, template),
      volumeClaimTemplates: omitEmpty(volumeClaimTemplates),
    } as Templated<IStatefulSetSpec>,
  });
}
