import { shown } from "../problems.js";
import { scheduleFault } from "../schedule.js";
import { required, within } from "./checks.js";
import type { Rule } from "./rule.js";

/** From this minor version on, a new CronJob cannot have a time zone in its schedule. */
const NO_ZONE_IN_SCHEDULE = 29;

/** Rules for Jobs and CronJobs. */
export const JOB_RULES: readonly Rule[] = [
  {
    id: "job-ends",
    code: "INVALID_FIELD",
    meaning:
      "The pods of a Job have the `restartPolicy` `Never` or `OnFailure`. The default, `Always`, is refused.",
    on: ["JobSpec"],
    *check(job) {
      for (const spec of job.all("template.spec")) {
        const field = spec.at("restartPolicy");
        yield* required(spec, "restartPolicy", "in a Job: Never or OnFailure");
        if (field.text === "Always")
          yield { field, message: "the restartPolicy of a Job must be Never or OnFailure", example: "Never" };
      }
    },
  },
  {
    id: "job-counts",
    code: "INVALID_FIELD",
    meaning: "The counts and deadlines of a Job or CronJob are not negative.",
    on: ["JobSpec", "CronJobSpec"],
    check: ({ entries }) => within(entries, 0),
  },
  {
    id: "cron-schedule",
    code: "INVALID_FIELD",
    meaning:
      "A schedule has five valid fields or a name such as `@daily`. From Kubernetes 1.29 on, it has no `TZ=`.",
    on: ["CronJobSpec"],
    *check(spec, { minor }) {
      const field = spec.at("schedule");
      if (field.text === undefined) return;
      const bare = field.text.replace(/^(?:CRON_)?TZ=\S+ +/, "");
      const isZoneRefused = bare !== field.text && minor >= NO_ZONE_IN_SCHEDULE;
      const fault = isZoneRefused ? "has a time zone, which belongs in timeZone" : scheduleFault(bare);
      if (fault) yield { field, message: `the schedule ${shown(field.text)} ${fault}`, example: "0 3 * * *" };
    },
  },
];
