import {
  type Condition,
  type Expr,
  each,
  entry,
  fallback,
  fn,
  ne,
  not,
  type Optional,
  str,
  type Templated,
  type Text,
  when,
} from "@helmgen/template";
import { orDefault } from "@helmgen/template/internal";
import type { IConfigMap, ISecret } from "kubernetes-models/v1";
import { isExpression, read, type Settings } from "../input.js";
import { resource } from "../resources/resource.js";
import { copyable } from "./copy.js";
import { type Labels, type MetadataSettings, metadataOf, type Owner } from "./owner.js";

/** Texts by key. Numbers and booleans become strings. */
export type Contents = Record<string, string | number | boolean>;

type GivenContents = Readonly<Record<string, Text>> | Expr<Contents | undefined>;

/** A ConfigMap or Secret, with what its pods need to know of it. */
export interface Config<T> {
  /** The template. */
  readonly resource: Optional<T>;
  /** The name to mount or refer to. */
  readonly name: Templated<string>;
  /** A hash of the data alone. As an annotation of the pods, it rolls them when the data changes. */
  readonly checksum: Expr<string>;
}

/**
 * A ConfigMap, with its name and a checksum.
 *
 * @example const config = k8s.configMap(app, values.config);
 */
export function configMap(
  owner: Owner,
  data: GivenContents,
  settings: MetadataSettings = {},
): Config<IConfigMap> {
  return copyable(metadataOf(owner, settings), (metadata) => ({
    resource: resource("ConfigMap")({ metadata, data: mapTexts(data, asString) }),
    name: metadata.name,
    checksum: checksumOf(data),
  }));
}

/**
 * A Secret from plain texts, with its name and a checksum. Where `existing` names one, that is used and none is
 * made. It encodes the texts in base64.
 *
 * @example const secret = k8s.secret(app, { password: values.password }, { existing: values.existingSecret });
 */
export function secret(
  owner: Owner,
  data: GivenContents,
  settings: MetadataSettings & Settings<{ type?: string; existing?: string }> = {},
): Config<ISecret> {
  const { type: given, existing } = read<{ type?: string; existing?: string }>(settings);
  const type = orDefault(given, "Opaque");
  return copyable(metadataOf(owner, settings), (metadata) => ({
    resource: when(not(existing), resource("Secret")({ metadata, type, data: mapTexts(data, fn.b64enc) })),
    name: (existing ? fallback(existing, metadata.name) : metadata.name) as Expr<string>,
    // The data may be `required()`, which must not run when it is not used.
    checksum: str`${when(existing, fn.sha256sum(existing), checksumOf(data))}`,
  }));
}

const asString = (value: Text): Expr<string> => str`${value}`;

function checksumOf(data: GivenContents): Expr<string> {
  return fn.sha256sum(fn.toJson(data));
}

function mapTexts(data: GivenContents, map: (value: Text) => Expr<string>): Optional<Labels> {
  const isThere = (value: Text): Condition => (isExpression(value) ? ne(value, null) : value != null);
  if (isExpression(data)) {
    const entries: unknown = each(data as Expr<Contents>, (value, key) =>
      when(isThere(value), entry(key, map(value))),
    );
    return entries as Optional<Labels>;
  }
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => [key, when(isThere(value), map(value))]),
  );
}
