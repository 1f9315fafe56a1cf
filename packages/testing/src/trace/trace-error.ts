import type { Chart } from "@helmgen/chart";
import { type HelmOptions, Session } from "../helm/session.js";
import type { Site } from "./source-map.js";
import { Tracer } from "./tracer.js";

/** How the render that failed was run. */
export interface TraceOptions extends HelmOptions {
  readonly release?: string | undefined;
  /** Its flags for `helm template`. To trace output that is not YAML, Helm is run once more with them. */
  readonly flags?: readonly string[] | undefined;
}

/** For tools that run Helm themselves: the place in `chart` that Helm's error message is about, if there is one. */
export function traceError(
  chart: Chart,
  message: string,
  options: TraceOptions = {},
): Promise<Site | undefined> {
  const { release, flags } = options;
  return Session.with(options, (session) =>
    new Tracer(chart, session).ofError(message.replace(/^Error: /, ""), { release }, flags),
  );
}
