import { type Expr, fallback, type Optional, str, when } from "@helmgen/template";
import type { IServiceAccount } from "kubernetes-models/v1";
import { read, type Settings } from "../input.js";
import { resource } from "../resources/resource.js";
import { type Labels, metadataOf, type NamedMetadata, type Owner } from "./owner.js";

/** Whether to make a service account, and what it is called. */
export interface Account {
  create: boolean | undefined;
  automount?: boolean;
  annotations?: Labels;
  name?: string;
}

/** The account that pods run as: the one named, else the one made, else `default`. */
export function serviceAccountName(
  owner: Owner,
  settings: Settings<Account> = { create: true },
): Expr<string> {
  const body = accountNameFor(owner.fullname, settings);
  return owner.define?.("serviceAccountName", body, "The service account that the pods run as.") ?? body;
}

/** The name in `settings`, else `made` where an account is made, else `default`. */
export function accountNameFor(made: string | Expr<string>, settings: Settings<Account>): Expr<string> {
  const { create, name } = read(settings);
  const otherwise = when(create, made, "default");
  return str`${name ? fallback(name, otherwise) : otherwise}`;
}

/** A ServiceAccount, where `create` holds. */
export function serviceAccount(
  owner: Owner,
  settings: Settings<Account> = { create: true },
): Optional<IServiceAccount> {
  const { annotations } = read(settings);
  return accountFor(metadataOf(owner, { name: serviceAccountName(owner, settings), annotations }), settings);
}

/** A ServiceAccount with this metadata, where `create` holds. */
export function accountFor(metadata: NamedMetadata, settings: Settings<Account>): Optional<IServiceAccount> {
  const { create, automount } = read(settings);
  return when(create, resource("ServiceAccount")({ metadata, automountServiceAccountToken: automount }));
}
