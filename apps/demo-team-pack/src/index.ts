import { k8s } from "@helmgen/k8s";
import { ownerLabel, resourceLimits } from "./policies.js";
import { app, REGISTRY, testPod } from "./presets.js";
import { resources } from "./resources.js";

const { pod, container } = k8s.restricted();

/** The stock pack, as an example company's platform team wants it. */
export const acme = k8s.extend({
  name: "acme",
  defaults: {
    image: { registry: REGISTRY },
    serviceAccount: { automount: false },
    serviceMonitor: { interval: "30s", labels: { prometheus: "platform" } },
    persistence: { storageClass: "encrypted" },
    hookJob: { serviceAccount: { automount: false } },
    podSecurityContext: pod,
    securityContext: { ...container, readOnlyRootFilesystem: true },
  },
  values: { resources },
  presets: { app, testPod },
  policies: { "owner-label": ownerLabel, "resource-limits": resourceLimits },
});
