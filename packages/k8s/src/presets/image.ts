import {
  chart,
  define,
  type Expr,
  fallback,
  group,
  leaf,
  omitEmpty,
  str,
  when,
  withValue,
} from "@helmgen/template";
import type { IContainer } from "kubernetes-models/v1";
import { type Expressions, expectFields, isExpression, read, type Settings } from "../input.js";

/** The parts of an image's reference, and when to pull it. */
export interface Image {
  registry?: string;
  repository: string;
  tag?: string | number;
  digest?: string;
  pullPolicy?: "Always" | "IfNotPresent" | "Never";
}

/**
 * A container's `image` and `imagePullPolicy`. With neither tag nor digest, the tag is the chart's `appVersion`.
 *
 * @example { name: "web", ...k8s.image(values.image) }
 */
export function image(settings: Settings<Image>): Settings<Pick<IContainer, "image" | "imagePullPolicy">> {
  expectFields("image", settings, "repository");
  return {
    image: isExpression(settings) ? named(settings as Expr<Image>) : reference(read(settings)),
    imagePullPolicy: omitEmpty(read(settings).pullPolicy),
  };
}

function reference({ registry, repository, tag, digest }: Expressions<Image>): Expr<string> {
  const version = fallback(str`${tag}`, when(digest, "", str`${chart.appVersion}`));
  const host = withValue(registry, (name) => str`${name}/`);
  const pin = withValue(digest, (hash) => str`@${hash}`);
  return str`${host}${repository}${withValue(version, (text) => str`:${text}`)}${pin}`;
}

function named(value: Expr<Image>): Expr<string> {
  const text = leaf<string>({ type: "string" });
  const parts = group(
    { registry: text, tag: leaf({ type: ["string", "number"] }), digest: text },
    { properties: { repository: { type: "string" } }, required: ["repository"] },
  );
  const description = "An image's reference. With neither tag nor digest, the tag is the chart's appVersion.";
  const template = define(
    "image",
    { image: parts },
    (args) => reference(read(args.image as Expr<unknown> as Expr<Image>)),
    {
      description,
    },
  );
  return template({ image: value as never });
}
