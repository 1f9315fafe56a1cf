import {
  APP,
  autoscaler,
  backend,
  binding,
  budget,
  claim,
  cronJob,
  hook,
  ingress,
  job,
  monitor,
  resource,
  role,
  route,
  secret,
  service,
  workload,
} from "./resources.js";
import { configMap, pod } from "./support.js";

const MIB = 1024 * 1024;
const GET = { httpGet: { port: 80 } };
const [A, B] = [
  { name: "a", image: "a" },
  { name: "b", image: "b" },
];
const FROM = { secretKeyRef: { name: "a", key: "b" } };
const READ = { verbs: ["get"], apiGroups: [""], resources: ["pods"] };
const URLS = { verbs: ["get"], nonResourceURLs: ["/metrics"] };
const ACCOUNT = { kind: "ServiceAccount", name: "web" };
const EXTERNAL = {
  type: "External",
  external: { metric: { name: "q" }, target: { type: "Value", value: 5 } },
};

const labelled = (labels) => configMap({}, { labels });
const annotated = (annotations) => configMap({}, { annotations });
const selecting = (expression) => budget({ selector: { matchExpressions: [{ key: "a", ...expression }] } });
const sized = (requests, limits) => pod({ resources: { requests, limits } });
const env = (...variables) => pod({ env: variables });
const reading = (secretKeyRef) => env({ name: "A", valueFrom: { secretKeyRef } });
const ports = (...list) => pod({ ports: list });
const volumes = (...list) => pod({}, { volumes: list });
const mounts = (...list) =>
  pod(
    { volumeMounts: list.map((mount) => ({ name: "a", mountPath: "/a", ...mount })) },
    { volumes: [{ name: "a" }] },
  );
const tolerating = (toleration) => pod({}, { tolerations: [toleration] });
const preferring = (weight) =>
  pod(
    {},
    {
      affinity: {
        nodeAffinity: { preferredDuringSchedulingIgnoredDuringExecution: [{ weight, preference: {} }] },
      },
    },
  );
const spread = (maxSkew) =>
  pod(
    {},
    { topologySpreadConstraints: [{ maxSkew, topologyKey: "zone", whenUnsatisfiable: "DoNotSchedule" }] },
  );
const rolling = (rollingUpdate, type) => workload("Deployment", { strategy: { type, rollingUpdate } });
const policy = (port) =>
  resource("networking.k8s.io/v1", "NetworkPolicy", { spec: { ingress: [{ ports: [{ port }] }] } });
const two = (first, second) =>
  service({
    ports: [
      { name: "a", port: 80, ...first },
      { name: "b", port: 81, ...second },
    ],
  });
const cpu = (target) =>
  autoscaler({
    metrics: [{ type: "Resource", resource: { name: "cpu", target: { type: "Utilization", ...target } } }],
  });
const classed = (name) =>
  ingress({}, {}, { ingressClassName: "a" }, { annotations: { "kubernetes.io/ingress.class": name } });
const matching = (path) => route({ matches: [{ path }] });
const claiming = (metadata) => workload("StatefulSet", { volumeClaimTemplates: [claim({}, metadata)] });
const early = (pods, weight) => job(pods, {}, hook("pre-upgrade, pre-install", weight));
const account = (metadata) => resource("v1", "ServiceAccount", {}, metadata);
const AS_WEB = { serviceAccountName: "web" };
const targeting = (targetPort, metadata) => service({ ports: [{ port: 80, targetPort }] }, metadata);
const SERVING = workload("Deployment", {}, { ports: [{ name: "http", containerPort: 8080 }] });
const versioned = (labels, metadata = {}) => ({
  ...workload("Deployment", {
    selector: { matchLabels: labels },
    template: { metadata: { labels }, spec: pod({}).spec },
  }),
  metadata: { name: "web", ...metadata },
});

/**
 * For each rule, pairs of a render that breaks it and a near miss that breaks nothing. A render is a resource or a list
 * of them, from a chart of version 1.2.3 whose app has the version 7.
 */
export const CASES = {
  "api-served": [
    [{ ...budget({}), apiVersion: "policy/v1beta1" }, budget({})],
    [
      resource("storage.k8s.io/v1beta1", "StorageClass", { provisioner: "a" }),
      resource("storage.k8s.io/v1beta1", "VolumeAttributesClass"),
    ],
  ],
  "kind-exists": [
    [resource("apps/v1", "Deploymnet"), resource("example.com/v1", "Deploymnet")],
    [resource("v1", "Configmap"), resource("certificates.k8s.io/v1", "ClusterTrustBundle")],
    [resource("v1", "Deployment"), resource("example.com/v1", "Deployment")],
    [resource("app/v1", "Thing"), resource("app.example/v1", "Thing")],
    [resource("networking.k8s.io/v2", "Ingress"), resource("networking.k8s.io/v1beta1", "ServiceCIDR")],
  ],
  "resource-has-name": [[configMap({}, { name: null }), configMap({}, { name: null, generateName: "a-" })]],
  "resource-name": [
    [configMap({}, { name: "Web" }), configMap({}, { name: "a.b" })],
    [service({}, { name: "a.b" }), resource("serving.example/v1", "Service", {}, { name: "a.b" })],
    [configMap({}, { namespace: "a.b" }), configMap({}, { namespace: "" })],
  ],
  "label-syntax": [
    [labelled({ a: "x".repeat(64) }), labelled({ a: "x".repeat(63) })],
    [pod({}, { nodeSelector: { "a/b/c": "" } }), pod({}, { nodeSelector: { "a/b": "" } })],
    [service({ selector: { a: "1+2" } }), service({ selector: { a: "1_2" } })],
  ],
  "annotation-key": [[annotated({ "a b": "" }), annotated({ "Example.com/a": "any text" })]],
  "annotations-size": [[annotated({ a: "x".repeat(MIB / 4) }), annotated({ a: "x".repeat(MIB / 4 - 1) })]],
  "selector-expression": [
    [selecting({ operator: "In" }), selecting({ operator: "Exists" })],
    [selecting({ operator: "Exists", values: ["a"] }), selecting({ operator: "NotIn", values: ["a"] })],
    [selecting({ operator: "Equals" }), selecting({ operator: "DoesNotExist", values: [] })],
  ],
  "text-not-empty": [
    [mounts({ mountPath: "" }), mounts({ subPath: "" })],
    [env({ name: "A", valueFrom: { secretKeyRef: { name: "a", key: "" } } }), env({ name: "A", value: "" })],
    [service({ ipFamilyPolicy: "" }), service({ sessionAffinity: "" })],
    [claim({ accessModes: [""] }), claim({ storageClassName: "" })],
    [binding("RoleBinding", { kind: "", name: "a" }), binding("RoleBinding", { ...ACCOUNT, apiGroup: "" })],
  ],
  "no-null-entry": [
    [sized({}, { cpu: null }), sized({}, null)],
    [pod({}, { nodeSelector: { disk: null } }), pod({}, { nodeSelector: { disk: "" } })],
    [secret({ data: { a: null } }), resource("example.com/v1", "Thing", { data: { a: null } })],
  ],
  "data-key": [[configMap({ "..a": "" }), configMap({ ".a..b": "" })]],
  "data-key-once": [
    [{ ...configMap({ a: "" }), binaryData: { a: "" } }, secret({ data: { a: "" }, stringData: { a: "" } })],
  ],
  "data-size": [
    [configMap({ a: "é".repeat(MIB / 2), b: "x" }), configMap({ a: "é".repeat(MIB / 2) })],
    [secret({ stringData: { a: "A".repeat(MIB + 4) } }), secret({ data: { a: "A".repeat(MIB + 4) } })],
  ],
  "secret-has-keys": [
    [
      secret({ type: "kubernetes.io/tls", data: { "tls.crt": "" } }),
      secret({ type: "kubernetes.io/tls", data: { "tls.crt": "" }, stringData: { "tls.key": "" } }),
    ],
  ],
  "pod-has-container": [[pod({}, { containers: [], initContainers: [A] }), pod({}, { initContainers: [] })]],
  "container-name": [[pod({ name: "a.b" }), pod({ name: "1-a" })]],
  "container-name-once": [[pod(A, { initContainers: [A] }), pod(A, { initContainers: [B] })]],
  "container-has-image": [
    [pod({ image: null }), pod({ image: "a" })],
    [pod({ image: "" }), pod({ image: "auto" })],
  ],
  "resource-amount": [
    [sized({ gpu: 1 }), sized({}, { "example.com/gpu": 1 })],
    [sized({ cpu: "-1" }), sized({ cpu: 0 })],
  ],
  "request-within-limit": [
    [sized({ cpu: "1001m" }, { cpu: 1 }), sized({ cpu: "700m" }, { cpu: 0.7 })],
    [sized({ memory: "1Gi" }, { memory: "1G" }), sized({ memory: "1e9" }, { memory: "1G", cpu: 1 })],
  ],
  "privileged-may-escalate": [
    [
      pod({ securityContext: { privileged: true, allowPrivilegeEscalation: false } }),
      pod({ securityContext: { privileged: false, allowPrivilegeEscalation: false } }),
    ],
  ],
  "env-name": [[env({ name: "A=B" }), env({ name: "1 odd:name" })]],
  "env-name-once": [[env({ name: "A" }, { name: "A" }), env({ name: "A" }, { name: "a" })]],
  "env-one-source": [
    [env({ name: "A", value: "a", valueFrom: FROM }), env({ name: "A", value: "", valueFrom: FROM })],
    [env({ name: "A", valueFrom: {} }), env({ name: "A", value: "a", valueFrom: null })],
    [pod({ envFrom: [{ prefix: "A" }] }), pod({ envFrom: [{ prefix: "A", secretRef: { name: "a" } }] })],
  ],
  "env-source-has-name": [
    [env({ name: "A", valueFrom: { secretKeyRef: { key: "b" } } }), env({ name: "A", valueFrom: FROM })],
  ],
  "env-source-syntax": [
    [reading({ name: "A", key: "a" }), reading({ name: "a.b", key: "A_b.c" })],
    [reading({ name: "a", key: "a/b" }), reading({ name: "a", key: ".a" })],
  ],
  "container-port": [
    [ports({ containerPort: 0 }), ports({ containerPort: 65535, hostPort: 0 })],
    [
      pod({ livenessProbe: { tcpSocket: { port: "80" } } }),
      pod({ livenessProbe: { tcpSocket: { port: 80 } } }),
    ],
  ],
  "container-port-name-once": [
    [
      ports({ name: "a", containerPort: 1 }, { name: "a", containerPort: 2 }),
      ports({ name: "", containerPort: 1 }, { name: "", containerPort: 2 }),
    ],
  ],
  "host-network-port": [
    [
      pod({ ports: [{ containerPort: 80, hostPort: 81 }] }, { hostNetwork: true }),
      ports({ containerPort: 80, hostPort: 81 }),
    ],
  ],
  "network-policy-port": [[policy("8080"), policy("http")]],
  "one-handler": [
    [
      pod({ lifecycle: { preStop: { ...GET, sleep: { seconds: 1 } } } }),
      pod({ lifecycle: { preStop: { ...GET, sleep: null } } }),
    ],
  ],
  "exec-has-command": [
    [pod({ livenessProbe: { exec: { command: [] } } }), pod({ livenessProbe: { exec: { command: ["a"] } } })],
  ],
  "probe-limits": [
    [
      pod({ startupProbe: { ...GET, successThreshold: 2 } }),
      pod({ readinessProbe: { ...GET, successThreshold: 2 } }),
    ],
    [
      pod({ livenessProbe: { ...GET, periodSeconds: -1 } }),
      pod({ livenessProbe: { ...GET, successThreshold: 0 } }),
    ],
    [
      pod({ readinessProbe: { ...GET, terminationGracePeriodSeconds: 1 } }),
      pod({ livenessProbe: { ...GET, terminationGracePeriodSeconds: 1 } }),
    ],
  ],
  "probe-port-exists": [
    [
      pod({ livenessProbe: { httpGet: { port: "http" } } }),
      pod({ livenessProbe: { httpGet: { port: "http" } }, ports: [{ name: "http", containerPort: 1 }] }),
    ],
  ],
  "init-container-has-no-probe": [
    [
      pod({}, { initContainers: [{ ...A, startupProbe: GET }] }),
      pod({}, { initContainers: [{ ...A, startupProbe: GET, restartPolicy: "Always" }] }),
    ],
  ],
  "volume-name": [[volumes({ name: "a.b" }), volumes({ name: "a-b" })]],
  "volume-name-once": [[volumes({ name: "a" }, { name: "a" }), volumes({ name: "a" }, { name: "b" })]],
  "volume-one-source": [
    [
      volumes({ name: "a", emptyDir: {}, hostPath: { path: "/" } }),
      volumes({ name: "a", emptyDir: null, hostPath: { path: "/" } }),
    ],
  ],
  "volume-source-has-name": [
    [volumes({ name: "a", secret: { secretName: "" } }), volumes({ name: "a", secret: null })],
  ],
  "file-mode": [
    [
      volumes({ name: "a", configMap: { name: "a", defaultMode: 644 } }),
      volumes({ name: "a", configMap: { name: "a", defaultMode: 0o777 } }),
    ],
  ],
  "mount-has-volume": [
    [mounts({ name: "b" }), mounts({})],
    [
      workload("StatefulSet", {}, { volumeMounts: [{ name: "web", mountPath: "/a" }] }),
      workload(
        "StatefulSet",
        { volumeClaimTemplates: [claim()] },
        { volumeMounts: [{ name: "web", mountPath: "/a" }] },
      ),
    ],
  ],
  "mount-path-once": [[mounts({}, {}), mounts({}, { mountPath: "/b" })]],
  "mount-sub-path": [
    [mounts({ subPath: "/a" }), mounts({ subPath: "" })],
    [mounts({ subPath: "a/.." }), mounts({ subPath: "a..b" })],
  ],
  "pod-reference-name": [[pod({}, { serviceAccountName: "Web" }), pod({}, { serviceAccountName: "" })]],
  "dns-has-nameserver": [
    [
      pod({}, { dnsPolicy: "None" }),
      pod({}, { dnsPolicy: "None", dnsConfig: { nameservers: ["192.0.2.1"] } }),
    ],
  ],
  "toleration-syntax": [
    [tolerating({ key: "a", value: "b c" }), tolerating({ key: "example.com/a", value: "" })],
  ],
  "toleration-fields": [
    [tolerating({ effect: "NoSchedule" }), tolerating({ operator: "Exists" })],
    [tolerating({ operator: "Exists", value: "a" }), tolerating({ operator: "Exists", value: "" })],
    [
      tolerating({ key: "a", tolerationSeconds: 0 }),
      tolerating({ key: "a", tolerationSeconds: 0, effect: "NoExecute" }),
    ],
  ],
  "affinity-weight": [[preferring(0), preferring(100)]],
  "spread-skew": [[spread(0), spread(1)]],
  "resource-has-spec": [[resource("v1", "Service"), resource("v1", "Namespace")]],
  "selector-matches-pods": [
    [
      workload("DaemonSet", { selector: { matchLabels: { app: "db" } } }),
      workload("DaemonSet", { template: { metadata: { labels: { ...APP, a: "b" } }, spec: pod({}).spec } }),
    ],
  ],
  "selector-not-empty": [
    [
      workload("Deployment", { selector: {} }),
      workload("Deployment", { selector: { matchExpressions: [{ key: "app", operator: "Exists" }] } }),
    ],
  ],
  "workload-restarts": [
    [workload("Deployment", {}, {}, { restartPolicy: "Never" }), pod({}, { restartPolicy: "Never" })],
  ],
  "workload-counts": [
    [workload("Deployment", { replicas: -1 }), workload("Deployment", { replicas: 0 })],
    [
      workload("Deployment", { revisionHistoryLimit: -1 }),
      workload("StatefulSet", { revisionHistoryLimit: -1 }),
    ],
  ],
  "rolling-update-amounts": [
    [rolling({ maxSurge: "0%", maxUnavailable: 0 }), rolling({ maxUnavailable: 0 })],
    [rolling({ maxUnavailable: "200%" }), rolling({ maxSurge: "200%" })],
  ],
  "strategy-fields": [[rolling({}, "Recreate"), rolling(null, "Recreate")]],
  "job-ends": [
    [job({ restartPolicy: null }), job({ restartPolicy: "OnFailure" })],
    [job({ restartPolicy: "Always" }), pod({}, { restartPolicy: "Always" })],
  ],
  "job-counts": [[job({}, { backoffLimit: -1 }), job({}, { backoffLimit: 0 })]],
  "cron-schedule": [
    ["0 0 3 * * *", " 0  3 * * ? "],
    ["60 * * * *", "0-59/15,7 * * * *"],
    ["0 0 * * 7", "0 0 * JAN-dec mon-Fri"],
    ["0 0 L * *", "5/10 0 31 * *"],
    ["*/0 * * * *", "*/90 * * * *"],
    ["0 5-3 * * *", "0 3-3 * * *"],
    ["@reboot", "@midnight"],
    ["@every 1d", "@every 1h30m"],
    ["TZ=UTC 0 3 * * *", "0 3 * * *"],
  ].map((pair) => pair.map(cronJob)),
  "service-port": [
    [targeting("8080"), targeting(0)],
    [two({ name: "A" }), two({ name: "longer-than-fifteen" })],
  ],
  "service-port-name-once": [[two({ name: "b" }), two()]],
  "service-port-number-once": [[two({ port: 81, protocol: "TCP" }), two({ port: 81, protocol: "UDP" })]],
  "service-has-ports": [
    [service({ ports: [] }), service({ ports: [], clusterIP: "None" })],
    [two({ name: null }), service({ ports: [{ port: 80 }] })],
  ],
  "service-type-fields": [
    [two({ nodePort: 30000 }), two({ nodePort: 0 })],
    [service({ type: "NodePort", clusterIP: "None" }), service({ type: "NodePort", clusterIP: "" })],
    [
      service({ externalTrafficPolicy: "Local" }),
      service({ externalTrafficPolicy: "Local", externalIPs: ["192.0.2.1"] }),
    ],
    [
      service({ loadBalancerSourceRanges: ["10.0.0.0/8"] }),
      service({ loadBalancerSourceRanges: [], loadBalancerIP: "192.0.2.1" }),
    ],
  ],
  "service-external-name": [
    [
      service({ type: "ExternalName" }),
      service({ type: "ExternalName", externalName: "example.com.", ports: null }),
    ],
  ],
  "service-addresses": [
    [service({ clusterIP: "none" }), service({ clusterIP: "2001:db8::1" })],
    [
      service({ type: "LoadBalancer", loadBalancerSourceRanges: ["10.0.0.1"] }),
      service({ type: "LoadBalancer", loadBalancerSourceRanges: [" ::/0 "] }),
    ],
  ],
  "ingress-has-rule": [
    [ingress({}, {}, { rules: null }), ingress({}, {}, { rules: null, defaultBackend: backend() })],
    [ingress({}, { http: { paths: [] } }), ingress({}, { host: "a", http: null })],
  ],
  "ingress-host": [
    [ingress({}, { host: "example.com:80" }), ingress({}, { host: "" })],
    [ingress({}, { host: "a.*.example.com" }), ingress({}, { host: "*.example.com" })],
    [ingress({}, { host: "192.0.2.1" }), ingress({}, {}, { tls: [{ hosts: ["192.0.2.1"] }] })],
  ],
  "ingress-path": [
    [ingress({ path: null }), ingress({ path: null, pathType: "ImplementationSpecific" })],
    [ingress({ path: "/a//b" }), ingress({ path: "/a//(b|c)", pathType: "ImplementationSpecific" })],
    [ingress({ path: "a", pathType: "ImplementationSpecific" }), ingress({ path: "/.well-known" })],
  ],
  "ingress-backend": [
    [
      ingress({ backend: backend({ name: "a", number: 1 }) }),
      ingress({ backend: backend({ name: "", number: 1 }) }),
    ],
    [ingress({ backend: {} }), ingress({ backend: { resource: { kind: "Bucket", name: "a" } } })],
  ],
  "ingress-class": [[classed("b"), classed("a")]],
  "route-path": [[matching({ value: "a" }), matching({ type: "RegularExpression", value: "a" })]],
  "route-backend-has-port": [
    [
      route({ backendRefs: [{ name: "a" }] }),
      route({ backendRefs: [{ name: "a", group: "example.com", kind: "Bucket" }] }),
    ],
  ],
  "autoscaler-target": [
    [
      autoscaler({ scaleTargetRef: { kind: "Deployment", name: "web" } }),
      autoscaler({ scaleTargetRef: { kind: "ReplicationController", name: "web" } }),
    ],
    [autoscaler({ scaleTargetRef: { apiVersion: "apps/v1", kind: "Deployment", name: "" } }), autoscaler({})],
  ],
  "autoscaler-bounds": [
    [autoscaler({ minReplicas: 4 }), autoscaler({ minReplicas: 3 })],
    [autoscaler({ minReplicas: 0 }), autoscaler({ minReplicas: 0, metrics: [EXTERNAL] })],
    [autoscaler({ maxReplicas: 0 }), autoscaler({ maxReplicas: 1 })],
  ],
  "autoscaler-metric": [
    [cpu({ averageUtilization: 0 }), cpu({ averageUtilization: 150 })],
    [cpu({}), cpu({ averageValue: "1" })],
    [autoscaler({ metrics: [{ type: "Pods" }] }), autoscaler({ metrics: [] })],
  ],
  "autoscaler-behavior": [
    [
      autoscaler({ behavior: { scaleDown: { stabilizationWindowSeconds: 3601 } } }),
      autoscaler({ behavior: { scaleDown: { stabilizationWindowSeconds: 3600 } } }),
    ],
  ],
  "budget-one-bound": [
    [budget({ minAvailable: 0, maxUnavailable: 1 }), budget({ minAvailable: null, maxUnavailable: 1 })],
  ],
  "budget-amount": [
    [budget({ minAvailable: "1" }), budget({ minAvailable: 0 })],
    [budget({ minAvailable: "101%" }), budget({ minAvailable: "100%" })],
  ],
  "claim-access-modes": [
    [claim({ accessModes: [] }), claim({ accessModes: ["ReadWriteOncePod"] })],
    [
      claim({ accessModes: ["ReadWriteOncePod", "ReadOnlyMany"] }),
      claim({ accessModes: ["ReadWriteOnce", "ReadOnlyMany"] }),
    ],
  ],
  "claim-size": [
    [claim({ resources: { requests: {} } }), claim()],
    [
      claim({ resources: { requests: { storage: "0Gi" } } }),
      claim({ resources: { requests: { storage: 1 } } }),
    ],
  ],
  "claim-class-name": [[claim({ storageClassName: "-" }), claim({ storageClassName: "" })]],
  "role-rule-complete": [[role("Role", { ...READ, apiGroups: [] }), role("Role", READ)]],
  "role-rule-urls": [
    [role("Role", URLS), role("ClusterRole", URLS)],
    [role("ClusterRole", { ...READ, ...URLS }), role("ClusterRole", { ...URLS, resources: [] })],
  ],
  "binding-role": [
    [
      binding("ClusterRoleBinding", null, { kind: "Role" }),
      binding("RoleBinding", null, { kind: "Role", apiGroup: "" }),
    ],
  ],
  "binding-subject": [
    [binding("ClusterRoleBinding", ACCOUNT), binding("RoleBinding", ACCOUNT)],
    [
      binding("RoleBinding", { ...ACCOUNT, apiGroup: "rbac.authorization.k8s.io" }),
      binding("RoleBinding", { kind: "Group", name: "system:All" }),
    ],
  ],
  "hook-needs-exist": [
    [
      [early(AS_WEB), account()],
      [job(AS_WEB, {}, hook("pre-upgrade,post-install")), account()],
    ],
    [
      [early(AS_WEB, "1"), account(hook("pre-install", "2"))],
      [early(AS_WEB, "1"), account(hook("pre-install", "-1"))],
    ],
    [
      [early(AS_WEB), account({ namespace: "default" })],
      [early(AS_WEB), account({ namespace: "other" })],
    ],
    [
      [early(AS_WEB), account(hook("post-install"))],
      [early(AS_WEB), account(), account(hook("pre-install"))],
    ],
    [
      [early({ volumes: [{ name: "a", secret: { secretName: "web" } }] }), secret({})],
      [early({ volumes: [{ name: "a", secret: { secretName: "web", optional: true } }] }), secret({})],
    ],
  ],
  "service-target-port": [
    [
      [targeting("web"), SERVING],
      [targeting("http"), SERVING],
    ],
    [
      [targeting("web"), SERVING],
      [targeting(9090), SERVING],
    ],
    [
      [targeting("web"), SERVING],
      [targeting("web"), { ...pod({}), metadata: { name: "test", labels: APP } }],
    ],
  ],
  "ingress-service-port": [
    [
      [ingress({ backend: backend({ number: 81 }) }), service()],
      ingress({ backend: backend({ number: 81 }) }),
    ],
    [
      [ingress({ backend: backend({ name: "web" }) }), service()],
      [ingress({ backend: backend({ name: "use-annotation" }) }), service()],
    ],
  ],
  "route-service-port": [
    [
      [route({ backendRefs: [{ name: "web", port: 81 }] }), service()],
      [route({ backendRefs: [{ name: "web", port: 81, namespace: "other" }] }), service()],
    ],
  ],
  "monitor-service-port": [
    [
      [monitor([{ port: "metrics" }]), service({}, { labels: APP })],
      [monitor([{ port: "metrics" }, { port: "http" }]), service({}, { labels: APP })],
    ],
  ],
  "no-version-in-immutable-field": [
    [versioned({ release: "v1.2.3" }), versioned({ release: "v1.2.30" })],
    [versioned({ "app.kubernetes.io/version": "7" }), versioned({ shard: "7" })],
    [versioned({ chart: "other-0.1.0" }), versioned({ chart: "other" })],
    [versioned({ a: "1.2.3" }), versioned({ a: "1.2.3" }, { name: "web-1.2.3" })],
    [
      claiming({ labels: { "helm.sh/chart": "web-1.2.3" } }),
      claim({}, { labels: { "helm.sh/chart": "web-1.2.3" } }),
    ],
  ],
};
