import { type Group, group, type Leaf } from "@helmgen/template";
import type { CronJob } from "../presets/cron-job.js";
import type { HookJob } from "../presets/hook-job.js";
import type { Account } from "../presets/service-account.js";
import { accountFields } from "./access.js";
import { type Leaves, optional, value } from "./declare.js";
import { SCHEDULE } from "./schedule.js";
import { count, FLAG, oneOf, TEXT } from "./schemas.js";

type Limits = Pick<CronJob, "backoffLimit" | "activeDeadlineSeconds">;

/** A number that Kubernetes has a default for. values.yaml shows the `example` in a comment. */
function whole(
  description: string,
  byDefault: number | undefined,
  example: number,
  minimum = 0,
): Leaf<number | undefined> {
  return optional(description, { ...count(minimum), examples: [example] }, byDefault);
}

function limits({ backoffLimit, activeDeadlineSeconds }: Limits): Leaves<Limits> {
  return {
    backoffLimit: whole("How often a pod that fails is tried again.", backoffLimit, 6),
    activeDeadlineSeconds: whole("How long a run may take.", activeDeadlineSeconds, 600, 1),
  };
}

/** A name from the tz database, where each part starts with a capital. Kubernetes refuses `Local`. */
const TIME_ZONE = {
  ...TEXT,
  pattern: "^([A-Z][A-Za-z0-9_+-]{0,13}(/[A-Z][A-Za-z0-9_+-]{0,13})*)?$",
  not: { const: "Local" },
};

/** The values for `k8s.cronJob()`. */
export function cronJob(defaults: Partial<CronJob> = {}): Group<Leaves<CronJob>> {
  const {
    enabled = true,
    schedule = "@daily",
    timeZone = "",
    suspend = false,
    concurrencyPolicy = "Forbid",
  } = defaults;
  const {
    startingDeadlineSeconds: late,
    successfulJobsHistoryLimit: succeeded,
    failedJobsHistoryLimit: failed,
  } = defaults;
  return group(
    {
      enabled: optional("Whether the chart makes it.", FLAG, enabled),
      schedule: value('When it runs, as in "30 2 * * 0" or "@hourly".', SCHEDULE, schedule),
      timeZone: optional(
        "The schedule's zone, as in Europe/Oslo. Empty for the cluster's.",
        TIME_ZONE,
        timeZone,
      ),
      suspend: optional("Whether it starts no more runs for now.", FLAG, suspend),
      concurrencyPolicy: optional(
        "Allow, Forbid or Replace: what happens if the last run has not ended.",
        oneOf("Allow", "Forbid", "Replace"),
        concurrencyPolicy,
      ),
      startingDeadlineSeconds: whole("How late a run may still start.", late, 300),
      successfulJobsHistoryLimit: whole("How many Jobs that succeeded stay.", succeeded, 3),
      failedJobsHistoryLimit: whole("How many Jobs that failed stay.", failed, 1),
      ...limits(defaults),
    },
    { description: "A CronJob." },
  );
}

type Declared = Leaves<Limits> & {
  enabled: Leaf<boolean | undefined>;
  serviceAccount: Group<Leaves<Account>>;
};

/** The values for `k8s.hookJob()`. */
export function hookJob(
  defaults: Omit<HookJob, "serviceAccount"> & { serviceAccount?: Partial<Account> } = {},
): Group<Declared> {
  const { enabled = true, serviceAccount = {} } = defaults;
  const name =
    "Empty for a name of its own. One that is made must not have the name of another account of the chart.";
  return group(
    {
      enabled: optional("Whether it runs.", FLAG, enabled),
      ...limits(defaults),
      serviceAccount: group(accountFields(serviceAccount, name), {
        description:
          "The service account that it runs as. One that the chart makes exists only while the hook runs.",
      }),
    },
    { description: "A Job that Helm runs as a hook." },
  );
}
