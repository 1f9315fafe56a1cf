import { block, comment, list, type Mapping, mapping, node, raw, statement } from "@helmgen/core";

export const values: Mapping = mapping()
  .add("public", false, comment("Reach the service from outside the cluster."))
  .add("ports", { http: 80, metrics: 9090 }, comment("Port numbers by name."));

const port = node(
  { name: raw("{{ $name | quote }}"), port: raw("{{ $port | int64 }}") },
  block("range $name, $port := .Values.ports"),
);

export const service: Mapping = mapping()
  .append(statement('fail "Give at least one port."', block("if not .Values.ports")))
  .add("apiVersion", "v1")
  .add("kind", "Service")
  .add("metadata", { name: raw("{{ .Release.Name | quote }}") })
  .add("spec", {
    type: node("LoadBalancer", block("if .Values.public")),
    ports: list(comment("One port for each entry of the values."), port),
  });
