import type { Chart } from "@helmgen/chart";

declare const chart: Chart;
declare function expect<T>(actual: T): { toEqual(expected: T): void };
