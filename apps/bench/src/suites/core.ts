import { Buffer } from "node:buffer";
import { type Mapping, mapping, type Node, node, stringify, walk } from "@helmgen/core";
import { dump } from "js-yaml";
import { type Figure, race, retained, type Suite } from "../measure.js";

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

/** A list with `size` nodes below it. */
function deployments(size: number): object[] {
  const data = Array.from({ length: size / 40 }, (_, index) => deployment(index));
  let count = 0;
  walk(node(data), (_, path) => {
    if (path.length > 0) count++;
  });
  if (count !== size) throw new Error(`The data has ${count} nodes, not ${size}.`);
  return data;
}

// Measuring the bytes makes V8 join the string's pieces, which a writer would have to do too.
const encode = (tree: Node): number => Buffer.byteLength(stringify(tree));

function againstJsYaml(): Figure[] {
  const data = deployments(100_000);
  const tree = node(data);
  const tasks = {
    dump: () => Buffer.byteLength(dump(data, { noRefs: true })),
    encode: () => encode(tree),
    build: () => encode(node(data)),
  };
  const warm = race(tasks, { collect: "minor" });
  const cold = race(tasks);
  return [
    { name: "encoding 100,000 nodes: speed against js-yaml", value: warm.dump / warm.encode, atLeast: 2 },
    { name: "  after a full garbage collection", value: cold.dump / cold.encode },
    {
      name: "building and encoding them: speed against js-yaml",
      value: warm.dump / warm.build,
      atLeast: 1.2,
    },
    { name: "  after a full garbage collection", value: cold.dump / cold.build },
  ];
}

/** What it costs to build and encode ten times as much. Quadratic work would show as 100. */
function growth<T>(name: string, small: T, large: T, build: (input: T) => Node): Figure[] {
  const time = race(
    {
      // Ten trees are kept together, so that both tasks leave the processor's cache and the young heap alike.
      small: () => Array.from({ length: 10 }, () => build(small)).map(encode),
      large: () => encode(build(large)),
    },
    { rounds: 5, warmUp: 1 },
  );
  const memory = (input: T): number =>
    retained(() => {
      const tree = build(input);
      return [tree, stringify(tree)];
    });
  return [
    { name: `10 times the ${name}: time`, value: (10 * time.large) / time.small, atMost: 20 },
    { name: `10 times the ${name}: memory`, value: memory(large) / memory(small), atMost: 13 },
  ];
}

function addAll(keys: readonly string[], map: Mapping = mapping()): Mapping {
  for (const key of keys) map.add(key, 1);
  return map;
}

export const suite: Suite = () => {
  const keys = Array.from({ length: 200_000 }, (_, index) => `key-${index}`);
  const keyGrowth = (name: string, build: (keys: string[]) => Node): Figure[] =>
    growth(name, keys.slice(0, 20_000), keys, build);
  return [
    ...againstJsYaml(),
    ...growth("nodes", deployments(50_000), deployments(500_000), node),
    ...keyGrowth("keys of a mapping", addAll),
    ...keyGrowth("keys, each added twice", (keys) => addAll(keys, addAll(keys))),
    ...keyGrowth("keys, and one added as often again", (keys) =>
      addAll(
        keys.map(() => "same"),
        addAll(keys),
      ),
    ),
    ...keyGrowth("keys, merged with the same keys", (keys) => addAll(keys).merge(addAll(keys))),
  ];
};
