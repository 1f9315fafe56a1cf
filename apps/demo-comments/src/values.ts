import { comment, type Mapping, mapping } from "@helmgen/core";

const REPLICAS =
  "How many pods to run, e.g. 3 if you have a zone for each one. Needs v1.2 or later. Also see horizontalPodAutoscaler.minimumReplicaCount.";

const STORAGE = `Where the data is kept:
- the output of \`kubectl get storageclass -o name\` lists the choices
> A volume cannot change its class once it has been made.`;

const RESOURCES = `@param resources Requests and limits of the main container
limits:
  memory: 128Mi # enough for a few hundred connections`;

const GREETING = "起動したときに表示するメッセージです。空の場合は、何も表示しません。";

export const values: Mapping = mapping()
  .add("replicas", 2, comment(REPLICAS))
  .add("storageClass", "standard", comment(STORAGE))
  .add("resources", {}, comment(RESOURCES))
  .add("greeting", "", comment(GREETING));
