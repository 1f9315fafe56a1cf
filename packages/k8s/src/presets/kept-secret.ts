import {
  type Data,
  type DefineOptions,
  define,
  type Expr,
  fn,
  lookup,
  type Ref,
  str,
  type Text,
} from "@helmgen/template";
import { DNS_LABEL } from "@helmgen/template/internal";
import { checkName } from "../check-name.js";
import { K8sError } from "../errors.js";
import type { Settings } from "../input.js";
import { type Labels, namespaceOf, type Owner, templatePrefixOf } from "./owner.js";

// What a generated password and a generated certificate share.

/** What the chart chooses about a Secret that it generates. */
export type SecretOptions = Settings<{ labels?: Labels; annotations?: Labels }> & {
  /** Ends the Secret's name. Two Secrets of one owner need different ones. */
  readonly suffix?: string;
};

/** The name of the owner's Secret with this suffix. It may have 253 characters, so nothing needs cutting. */
export function secretName(owner: Owner, suffix: string): Expr<string> {
  checkName("a suffix", suffix, DNS_LABEL);
  return named(owner, `${suffix}.secretName`, str`${owner.fullname}-${suffix}`, {
    description: "The name of the Secret that the chart generates.",
  });
}

/** What the Secret of this name holds under `key`, or `""`, as always under `helm template`. */
export function storedText(owner: Owner, name: Text, key: Text): Expr<string> {
  const template = define(
    "storedText",
    { namespace: "", name: "", key: "" },
    (args) => {
      const secret = lookup<{ data: Record<string, string> }>("v1", "Secret", args.namespace, args.name);
      return fn.b64dec(fn.get(secret.data, args.key));
    },
    {
      description:
        "What a Secret in the cluster holds under .key. Nothing where Helm cannot reach the cluster.",
    },
  );
  return template({ namespace: namespaceOf(owner), name: str`${name}`, key: str`${key}` });
}

/** The call of a named template of this owner's. With `once`, what it draws is the same in every file. */
export function named<const Body>(
  owner: Owner,
  name: string,
  body: Body,
  options: DefineOptions,
): Ref<Data<Body>> {
  const prefix = templatePrefixOf(owner);
  if (prefix !== undefined) return define(prefix + name, body as string, options)() as Ref<Data<Body>>;
  const reason =
    "a Secret is generated once for a render, so its component needs a constant name, and not a loop's";
  throw new K8sError("INVALID_PRESET", reason);
}
