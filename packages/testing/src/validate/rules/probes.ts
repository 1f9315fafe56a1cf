import { shown } from "../problems.js";
import { exactlyOne, required, within } from "./checks.js";
import type { Rule } from "./rule.js";

const PROBES = "livenessProbe|readinessProbe|startupProbe";

/** Rules for probes and lifecycle hooks. */
export const PROBE_RULES: readonly Rule[] = [
  {
    id: "one-handler",
    code: "PROBE_HANDLERS",
    meaning: "A probe or lifecycle hook has exactly one handler.",
    on: ["v1/Probe", "LifecycleHandler"],
    judgesSamples: true,
    check: (probe) => exactlyOne(probe, "handler", ["exec", "grpc", "httpGet", "sleep", "tcpSocket"]),
  },
  {
    id: "exec-has-command",
    code: "MISSING_FIELD",
    meaning: "The handler `exec` has a command.",
    on: ["v1/ExecAction"],
    check: (action) => required(action, "command"),
  },
  {
    id: "probe-limits",
    code: "INVALID_FIELD",
    meaning:
      "A probe's numbers are not negative. Only a readiness probe has a `successThreshold` above 1, and only the others a grace period.",
    on: ["v1/Probe"],
    *check(probe) {
      const [threshold, grace] = [probe.at("successThreshold"), probe.at("terminationGracePeriodSeconds")];
      yield* within(
        probe.all("initialDelaySeconds|timeoutSeconds|periodSeconds|successThreshold|failureThreshold"),
        0,
      );
      if (probe.key === "readinessProbe") {
        if (grace.isSet) yield { field: grace, message: "a readinessProbe cannot have a grace period" };
        return;
      }
      yield* within([grace], 1);
      if ((threshold.number ?? 1) > 1)
        yield { field: threshold, message: `the successThreshold of a ${probe.key} must be 1` };
    },
  },
  {
    id: "probe-port-exists",
    code: "UNKNOWN_REFERENCE",
    meaning: "A port that a probe names is one of its container's. Otherwise the probe never succeeds.",
    on: ["Container"],
    *check(container) {
      const names = container.all("ports.*.name").map(({ text }) => text);
      for (const field of container.all(`${PROBES}.httpGet|tcpSocket.port`)) {
        // A number in quotes is refused as a name.
        if (!field.text || /^\d+$/.test(field.text) || names.includes(field.text)) continue;
        yield {
          field,
          message: `the container has no port named ${shown(field.text)}`,
          against: [container.at("ports")],
        };
      }
    },
  },
  {
    id: "init-container-has-no-probe",
    code: "CONFLICTING_FIELDS",
    meaning: "An init container has probes and lifecycle hooks only with `restartPolicy: Always`.",
    on: ["PodSpec"],
    *check(spec) {
      for (const container of spec.all("initContainers.*")) {
        const policy = container.at("restartPolicy");
        if (policy.text === "Always") continue;
        for (const field of container.all(`${PROBES}|lifecycle`))
          yield {
            field,
            message: `an init container needs restartPolicy: Always for a ${field.key}`,
            against: [policy],
          };
      }
    },
  },
];
