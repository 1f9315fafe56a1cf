import { omitEmpty } from "@helmgen/template";
import { acme } from "demo-team-pack";
import { values } from "./values.js";

export const app = acme.app(values, { owner: "storefront" });

export const config = acme.configMap(app, values.config);

/** What every pod's spec has. */
export const pod = { imagePullSecrets: omitEmpty(values.imagePullSecrets), ...acme.scheduling(values) };
