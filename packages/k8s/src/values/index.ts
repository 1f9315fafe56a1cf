export * from "./container.js";
export { extraPorts, httpRoute, ingress, service } from "./network.js";
export * from "./pod.js";
export * from "./probes.js";
export * from "./release.js";
export * from "./scaling.js";
