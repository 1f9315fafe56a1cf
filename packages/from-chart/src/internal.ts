// What helmgen's own packages share. It is no public API: programs must not import it.

export { type Draft, draftChart, PRETTIER_OPTIONS } from "./draft-chart.js";
