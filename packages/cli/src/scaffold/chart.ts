/** The source of a chart that stands in for the one from `helm create`. */
export function chartSource(name: string): string {
  return `import { defineChart } from "@helmgen/chart";
import { k8s } from "@helmgen/k8s";
import { chart, defineValues, not, omitEmpty, when } from "@helmgen/template";

// What an installer can set. This becomes values.yaml and values.schema.json.
// Add a value of your own by giving its default, as in \`logLevel: "info"\`.
const values = defineValues({
  replicaCount: k8s.values.replicas(1),
  image: k8s.values.image({ repository: "nginx" }),
  imagePullSecrets: k8s.values.imagePullSecrets(),
  ...k8s.values.names(),
  serviceAccount: k8s.values.serviceAccount(),
  podAnnotations: k8s.values.podAnnotations(),
  podLabels: k8s.values.podLabels(),
  podSecurityContext: k8s.values.podSecurityContext(),
  securityContext: k8s.values.securityContext(),
  service: k8s.values.service({ port: 80 }),
  ingress: k8s.values.ingress(),
  httpRoute: k8s.values.httpRoute(),
  resources: k8s.values.resources(),
  livenessProbe: k8s.values.livenessProbe({ httpGet: { path: "/", port: "http" } }),
  readinessProbe: k8s.values.readinessProbe({ httpGet: { path: "/", port: "http" } }),
  autoscaling: k8s.values.autoscaling(),
  volumes: k8s.values.volumes(),
  volumeMounts: k8s.values.volumeMounts(),
  ...k8s.values.scheduling(),
});

// The names and labels that all resources share, and the ports of the container and its Service.
const app = k8s.app(values);
const ports = k8s.ports([{ name: "http", port: values.service.port, nodePort: values.service.nodePort }]);

// Helm reads \`values\` at install time, so write when(…) in place of \`if\`.
// omitEmpty(…) leaves a key out where its value is empty.
const deployment = k8s.resource("Deployment")({
  metadata: app.metadata(),
  spec: {
    replicas: when(not(values.autoscaling.enabled), values.replicaCount),
    selector: { matchLabels: app.selectorLabels },
    template: {
      metadata: {
        annotations: omitEmpty(values.podAnnotations),
        labels: app.podLabels(values.podLabels),
      },
      spec: {
        imagePullSecrets: omitEmpty(values.imagePullSecrets),
        serviceAccountName: k8s.serviceAccountName(app, values.serviceAccount),
        securityContext: omitEmpty(values.podSecurityContext),
        containers: [
          {
            name: k8s.dnsLabel(chart.name),
            securityContext: omitEmpty(values.securityContext),
            ...k8s.image(values.image),
            ports: ports.container(),
            livenessProbe: k8s.probe(values.livenessProbe, ports),
            readinessProbe: k8s.probe(values.readinessProbe, ports),
            resources: omitEmpty(values.resources),
            volumeMounts: omitEmpty(values.volumeMounts),
          },
        ],
        volumes: omitEmpty(values.volumes),
        ...k8s.scheduling(values),
      },
    },
  },
});

export default defineChart({
  name: ${JSON.stringify(name)},
  description: "A Helm chart for Kubernetes",
  type: "application",
  version: "0.1.0",
  appVersion: "1.16.0",
  values,
  templates: {
    "deployment.yaml": deployment,
    "service.yaml": k8s.service(app, ports, values.service),
    "serviceaccount.yaml": k8s.serviceAccount(app, values.serviceAccount),
    "ingress.yaml": k8s.ingress(app, ports.number("http"), values.ingress),
    "httproute.yaml": k8s.httpRoute(app, ports.number("http"), values.httpRoute),
    "hpa.yaml": k8s.autoscaler(app, values.autoscaling),
    "tests/test-connection.yaml": k8s.testPod(app, ports.number("http")),
  },
  notes: k8s.notes(app, ports.number("http"), values),
});
`;
}
