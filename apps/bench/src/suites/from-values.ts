import { fromValues } from "@helmgen/from-values";
import { parseDocument } from "yaml";
import { race, retained, type Suite } from "../measure.js";

/** 40 lines, of which half are comments or blank, as in a real file. */
function component(index: number): string {
  return `## @section Service ${index}
##

service${index}:
  # -- Whether to run service ${index}. It takes requests from the gateway,
  # and keeps its state in the database.
  enabled: true
  # -- (int) Number of pods
  replicas: ${index % 5}

  image:
    ## @param service${index}.image.repository Where the image comes from
    ##
    repository: example.org/team/service-${index}
    tag: "1.${index}.0"  # pinned
    pullPolicy: IfNotPresent

  # -- Requests and limits
  resources: {}
    # limits:
    #   cpu: 100m
    #   memory: 128Mi

  # -- Ports that the container opens
  ports:
    - name: http
      containerPort: 8080
    # Only if metrics are on
    - name: metrics
      containerPort: 9090
  accessModes: [ReadWriteOnce]
  tolerations: []

  # -- The content of service.conf
  config: |
    listen 8080
    workers 4
  existingSecret: ""
  # priorityClassName: high

`;
}

export const suite: Suite = () => {
  const [small, large] = [125, 1250].map((length) =>
    Array.from({ length }, (_, index) => component(index)).join(""),
  ) as [string, string];
  const tenTimes = (read: (text: string) => unknown) => (): void => {
    for (let count = 0; count < 10; count++) read(small);
  };
  const time = race(
    {
      parse: tenTimes(parseDocument),
      small: tenTimes(fromValues),
      large: () => fromValues(large),
    },
    { collect: "minor" },
  );
  const memory = retained(() => fromValues(large)) / retained(() => fromValues(small));
  return [
    {
      name: "importing 5,000 lines: time against yaml's parseDocument",
      value: time.small / time.parse,
      atMost: 1.5,
    },
    { name: "ten times the text: time", value: (10 * time.large) / time.small, atMost: 13 },
    { name: "ten times the text: memory that the tree holds", value: memory, atMost: 13 },
  ];
};
