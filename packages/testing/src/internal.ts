// What helmgen's own packages share. It is no public API: programs must not import it.
export { runHelm } from "./helm/attached.js";
