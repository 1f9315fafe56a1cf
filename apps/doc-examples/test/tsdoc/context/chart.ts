import type { Chart } from "@helmgen/chart";
import { readFiles, writeChart } from "@helmgen/chart/fs";
import { defineValues } from "@helmgen/template";

declare const chart: Chart;
const values = defineValues({ port: 80 });
const service = { kind: "Service" };
