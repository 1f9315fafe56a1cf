import type { ErrorCodes, Mapping } from "@helmgen/core";

declare const tree: Mapping, map: Mapping, labels: Mapping, service: Mapping, job: Mapping;
