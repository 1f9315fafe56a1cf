import { defineChart } from "@helmgen/chart";
import { k8s } from "@helmgen/k8s";
import { defineValues, each, release, str, when } from "@helmgen/template";

const values = defineValues({ replicas: 2, tag: "1.27", ports: [80], debug: false });

const deployment = k8s.resource("Deployment")({
  metadata: { name: release.name },
  spec: {
    replicas: values.replicas,
    selector: { matchLabels: { app: release.name } },
    template: {
      metadata: { labels: { app: release.name } },
      spec: {
        containers: [
          {
            name: "web",
            image: str`nginx:${values.tag}`,
            ports: each(values.ports, (port) => ({ containerPort: port })),
            env: when(values.debug, [{ name: "DEBUG", value: "on" }]),
          },
        ],
      },
    },
  },
});

export default defineChart({
  name: "web",
  version: "1.0.0",
  values,
  templates: { "deployment.yaml": deployment },
});
