import { type Optional, omitEmpty, when } from "@helmgen/template";
import type { ICronJob, ICronJobSpec } from "kubernetes-models/batch/v1";
import { expectFields, read, type Settings } from "../input.js";
import { resource } from "../resources/resource.js";
import { shortened } from "./names.js";
import { metadataOf, type PodOwner } from "./owner.js";
import { type PodTemplate, podTemplate } from "./pod-template.js";

/** When a CronJob runs, and what it keeps. */
export interface CronJob extends Omit<ICronJobSpec, "jobTemplate"> {
  enabled?: boolean;
  backoffLimit?: number;
  activeDeadlineSeconds?: number;
}

/** The controller adds eleven characters to name each Job, whose name has at most 63. */
const MAX_LENGTH = 52;

/**
 * A CronJob whose name always fits, where it is enabled.
 *
 * @example k8s.cronJob(app.component("backup"), { spec: { containers } }, values.backup)
 */
export function cronJob(
  owner: PodOwner,
  template: PodTemplate,
  settings: Settings<CronJob>,
): Optional<ICronJob> {
  expectFields("cronJob", settings, "schedule");
  const given = read(settings);
  const made = resource("CronJob")({
    metadata: metadataOf(owner, { name: shortened(owner.fullname, MAX_LENGTH) }),
    spec: {
      schedule: given.schedule,
      timeZone: omitEmpty(given.timeZone),
      suspend: given.suspend,
      concurrencyPolicy: omitEmpty(given.concurrencyPolicy),
      startingDeadlineSeconds: given.startingDeadlineSeconds,
      successfulJobsHistoryLimit: given.successfulJobsHistoryLimit,
      failedJobsHistoryLimit: given.failedJobsHistoryLimit,
      jobTemplate: {
        metadata: owner.labels && { labels: owner.labels },
        spec: {
          backoffLimit: given.backoffLimit,
          activeDeadlineSeconds: given.activeDeadlineSeconds,
          template: podTemplate("cronJob", owner, template, { restartPolicy: "Never" }),
        },
      },
    },
  });
  return when(given.enabled ?? true, made);
}
