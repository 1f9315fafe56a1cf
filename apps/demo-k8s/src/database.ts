import { keep } from "@helmgen/chart";
import { omitEmpty } from "@helmgen/template";
import { acme } from "demo-team-pack";
import { app, pod } from "./shared.js";
import { values } from "./values.js";

const { image, persistence, resources, networkPolicy } = values.database;
const db = app.component("db");
const ports = acme.ports([{ name: "postgres", port: 5432 }]);
const service = acme.headlessService(db, ports);
const data = acme.persistence(db, persistence, { mountPath: "/var/lib/postgresql/data", perPod: true });

export const host = service.name;

// The claim outlives the release, so its password must too.
export const auth = acme.generatedSecret(db, values.database.auth, { annotations: keep() });

const postgres = {
  name: "postgres",
  ...acme.image(image),
  env: acme.env({
    PGDATA: "/var/lib/postgresql/data/shop",
    POSTGRES_USER: "shop",
    POSTGRES_PASSWORD: auth.source,
  }),
  ports: ports.container(),
  readinessProbe: acme.probe({ exec: { command: ["pg_isready"] } }),
  resources,
  securityContext: acme.restricted().container,
  volumeMounts: [data.mount],
};
const securityContext = { ...acme.restricted().pod, runAsUser: 999, fsGroup: 999 };
const spec = { containers: [postgres], securityContext, volumes: omitEmpty([data.volume]), ...pod };

export const database = {
  "db/statefulset.yaml": acme.statefulSet(db, { spec }, { volumeClaimTemplates: [data.claim] }),
  "db/service.yaml": service.resource,
  "db/secret.yaml": auth.resource,
  "db/networkpolicy.yaml": acme.networkPolicy(db, ports, networkPolicy),
};
