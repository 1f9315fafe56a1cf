/** A kind of slip in one line of a template, and the codes that are right for it. */
export interface Mutation {
  readonly name: string;
  readonly codes: readonly string[];
  /** The faulty line or lines, or the same line if the slip cannot be made there. */
  apply(line: string, previous: string): string;
}

/** A key and a value with no block in it, which is not the first of an item. */
const ENTRY = /^( +)[a-z]\w*: (?!.*\{\{-? *(?:if|with|range|end|else)\b|.*indent)[^\s|>#].*$/i;

/** Fields of Kubernetes that no map of free keys is likely to have. */
const FIELDS =
  /^( +(?:- )?)(mountPath|containerPort|targetPort|secretName|claimName|secretKeyRef|serviceAccountName|imagePullPolicy|readOnly|nodeSelector|tolerations|affinity|securityContext|priorityClassName|storageClassName|imagePullSecrets|loadBalancerIP|minAvailable|initialDelaySeconds|apiGroups|accessModes|matchLabels|ingressClassName|annotations):/;

/** Each is a fault wherever it is rendered in a resource of Kubernetes' own. */
export const MUTATIONS: readonly Mutation[] = [
  {
    name: "misspelt field",
    codes: ["UNKNOWN_FIELD"],
    apply: (line) => line.replace(FIELDS, (_, start, key) => `${start}${key.slice(0, 2)}${key.slice(3)}:`),
  },
  { name: "repeated key", codes: ["REPEATED_KEY"], apply: (line) => line.replace(ENTRY, "$&\n$&") },
  {
    name: "wrong indentation",
    codes: ["INVALID_YAML"],
    apply: (line, previous) =>
      ENTRY.test(line) && ENTRY.exec(line)?.[1] === ENTRY.exec(previous)?.[1] ? `  ${line}` : line,
  },
  {
    name: "nil pointer",
    codes: ["HELM_FAILED"],
    apply: (line) =>
      line.replace(/^( +\w+: \{\{ *\$?\.Values\.)(\w+\.\w[^{|]*(?:\| *quote *)?\}\})$/, "$1x$2"),
  },
  {
    name: "wrong argument",
    codes: ["HELM_FAILED"],
    apply: (line) => line.replace(/\| *(n?indent) (\d+)/, '| $1 "$2"'),
  },
  {
    name: "wrong type",
    codes: ["INVALID_FIELD"],
    apply: (line) =>
      line.replace(
        /^( +(?:- )?(?:containerPort|nodePort|replicas|minReplicas|maxReplicas|readOnly|hostNetwork|runAsUser|\w+Seconds|\w+Threshold): )(\w+|\{\{[^{"]*\}\})$/,
        '$1"$2"',
      ),
  },
  {
    name: "wrong constant",
    codes: ["INVALID_FIELD"],
    apply: (line) =>
      line.replace(
        /(?<=^ +(?:- )?(?:protocol|pathType): )(?:TCP|UDP|Prefix|ImplementationSpecific)$/,
        (word) => word.toLowerCase(),
      ),
  },
  {
    name: "invalid name",
    codes: ["INVALID_NAME"],
    apply: (line, previous) =>
      previous === "metadata:" ? line.replace(/^( +name: )(\{\{[^|]*\}\}[\w-]*)$/, "$1$2%Old") : line,
  },
  {
    name: "removed API",
    // A DaemonSet never was in apps/v1beta1.
    codes: ["REMOVED_API", "UNKNOWN_KIND"],
    apply: (line) =>
      line.replace(
        /^apiVersion: (?:apps|batch|policy|(?:rbac\.authorization|networking)\.k8s\.io)\/v1$/,
        "$&beta1",
      ),
  },
  {
    name: "misspelt kind",
    codes: ["UNKNOWN_KIND"],
    apply: (line) =>
      line.replace(/^kind: (?:Service|Secret|ConfigMap|Ingress|NetworkPolicy|PersistentVolumeClaim)$/, "$&s"),
  },
];
