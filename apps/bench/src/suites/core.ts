import { Buffer } from "node:buffer";
import { node, stringify } from "@helmgen/core";
import { dump } from "js-yaml";
import { race, type Suite } from "../measure.js";

/** 40 nodes. */
function deployment(index: number): object {
  const name = `service-${index}`;
  return {
    apiVersion: "apps/v1",
    kind: "Deployment",
    metadata: { name, labels: { "app.kubernetes.io/name": name, "app.kubernetes.io/version": "1.10" } },
    spec: {
      replicas: index % 5,
      selector: { matchLabels: { "app.kubernetes.io/name": name } },
      template: {
        metadata: { labels: { "app.kubernetes.io/name": name } },
        spec: {
          containers: [
            {
              name: "web",
              image: `example.org/team/${name}:1.${index}.0`,
              args: ["--port=8080", "--log-level=info"],
              ports: [{ name: "http", containerPort: 8080 }],
              env: [
                { name: "GREETING", value: `Hello from ${name}` },
                { name: "DEBUG", value: "false" },
              ],
              resources: { limits: { cpu: "500m", memory: "128Mi" } },
            },
          ],
        },
      },
    },
  };
}

export const suite: Suite = () => {
  const data = Array.from({ length: 2500 }, (_, index) => deployment(index));
  const tree = node(data);
  // Measuring the bytes makes V8 join the string's pieces, which a writer would have to do too.
  const time = race({
    dump: () => Buffer.byteLength(dump(data, { noRefs: true })),
    encode: () => Buffer.byteLength(stringify(tree)),
    build: () => Buffer.byteLength(stringify(node(data))),
  });
  return [
    { name: "encoding 100,000 nodes: speed against js-yaml", value: time.dump / time.encode, atLeast: 2 },
    {
      name: "building and encoding them: speed against js-yaml",
      value: time.dump / time.build,
      atLeast: 1.2,
    },
  ];
};
