import * as chart from "@helmgen/chart";
import * as comments from "@helmgen/comments";
import * as core from "@helmgen/core";
import * as fromValues from "@helmgen/from-values";
import * as k8s from "@helmgen/k8s";
import * as template from "@helmgen/template";
import type {} from "@kubernetes-models/prometheus-operator/monitoring.coreos.com/v1";
import * as zod from "zod";

/**
 * What the user's code can import. The editor's declarations are gathered from this file's imports, so it also names
 * the packages that the examples take only types from.
 */
export const MODULES: ReadonlyMap<string, object> = new Map<string, object>([
  ["@helmgen/chart", chart],
  ["@helmgen/comments", comments],
  ["@helmgen/core", core],
  ["@helmgen/from-values", fromValues],
  ["@helmgen/k8s", k8s],
  ["@helmgen/template", template],
  ["zod", zod],
]);
