import { stringify } from "@helmgen/core";
import { defineValues, type Templated } from "@helmgen/template";
import { schemaPattern } from "@helmgen/template/internal";
import { parse, print } from "@helmgen/template/syntax";
import { z } from "zod";

const values = defineValues({
  autoscaling: { enabled: false },
  canary: false,
  database: { host: "" },
  debug: false,
  env: {},
  extraEnv: "",
  fixed: true,
  host: "",
  hosts: ["example.org"],
  image: { repository: "nginx", tag: "" },
  ingress: { host: "" },
  podLabels: {},
  port: 80,
  replicas: 2,
  secret: "",
  tls: z.object({ secret: z.string() }).optional(),
  tolerations: [],
  users: [{ name: "", config: "" }],
  volumes: [{ size: 1 }],
});
declare const files: Record<string, string>, deployment: object, service: object;
