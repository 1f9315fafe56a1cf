import { omitEmpty } from "@helmgen/template";
import { acme } from "demo-team-pack";
import { values } from "./values.js";

export const app = acme.app(values, { owner: "storefront" });

export const config = acme.configMap(app, values.config);

// The pack makes the root file system read-only.
const { volumes, volumeMounts } = acme.volumes({ tmp: { mountPath: "/tmp", emptyDir: {} } });

/** What every container has. They all run the one image. */
export const container = {
  ...acme.image(values.image),
  env: acme.env({ DATABASE_URL: { secretKeyRef: { name: values.databaseSecret, key: "url" } } }, values.env),
  securityContext: omitEmpty(values.securityContext),
  volumeMounts,
};

/** What every pod's spec has. */
export const pod = {
  imagePullSecrets: omitEmpty(values.imagePullSecrets),
  securityContext: omitEmpty(values.podSecurityContext),
  volumes,
  ...acme.scheduling(values),
};
