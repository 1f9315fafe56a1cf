import type { Chart } from "@helmgen/chart";
import { HelmgenError } from "@helmgen/core";
import type { AnyValues, Data } from "@helmgen/template";
import { type Fields, getAt } from "./data.js";
import { TestingError } from "./errors.js";
import { helmFailed } from "./helm/executable.js";
import type { Scenario } from "./helm/scenario.js";
import { type HelmOptions, Session } from "./helm/session.js";
import { readOutput } from "./read/output.js";
import type { Site } from "./trace/source-map.js";
import { Tracer } from "./trace/tracer.js";

/** One rendered resource. */
export interface Manifest {
  readonly apiVersion: string;
  readonly kind: string;
  readonly metadata: { readonly name: string; readonly [field: string]: Untyped };
  readonly [field: string]: Untyped;
}

// biome-ignore lint/suspicious/noExplicitAny: a test reaches into a manifest without a cast at each step
type Untyped = any;

/** Any part of the values, as in a values file: maps are merged, lists are replaced, and `null` removes a key. */
type Overrides<T> = T extends readonly unknown[]
  ? T
  : T extends object
    ? { readonly [Key in keyof T]?: Overrides<T[Key]> | null | undefined }
    : T;

/** What to render a chart with, and how to run Helm. */
export interface RenderOptions<Values extends AnyValues = AnyValues>
  extends Scenario<AnyValues extends Values ? Fields : Overrides<Data<Values>>>,
    HelmOptions {}

/** What Helm made of a chart. */
export interface Rendering {
  /** Every resource, hooks and tests included, in Helm's order. */
  readonly manifests: readonly Manifest[];
  /** Helm's output, as it was printed. */
  readonly text: string;
  /** The one resource of this kind, and of this name if one is given. It is an error if there is none, or several. */
  find<T = Manifest>(kind: string, name?: string): T;
}

/**
 * Renders a chart with real Helm, and reads the output as Kubernetes would.
 *
 * @example const { find } = await renderChart(chart, { values: { replicas: 3 } });
 */
export function renderChart<Values extends AnyValues>(
  chart: Chart<Values>,
  options: NoInfer<RenderOptions<Values>> = {},
): Promise<Rendering> {
  return Session.with(options, async (session) => {
    const [tracer, scenario] = [new Tracer(chart, session), options as Scenario];
    const { output, error } = await session.template(session.copy(tracer.map.files), scenario);
    if (error !== undefined) throw helmFailed(error, placeOf(await tracer.ofError(error, scenario)));

    const documents = readOutput(output);
    for (const { template, problems } of documents)
      for (const { code, message, path } of problems)
        throw new HelmgenError(code, message, placeOf({ template, path }));
    const manifests = documents.map(({ data }) => data as Manifest);
    return {
      manifests,
      text: output,
      find: <T>(kind: string, name?: string) => find(manifests, kind, name) as T,
    };
  });
}

function placeOf(site: Site | undefined): Pick<Site, "path" | "origin"> | undefined {
  return site && { path: [site.template, ...site.path], origin: site.origin };
}

function find(manifests: readonly Manifest[], kind: string, name: string | undefined): Manifest {
  const found = manifests.filter(
    (each) => each.kind === kind && (name === undefined || each.metadata?.name === name),
  );
  if (found[0] && found.length === 1) return found[0];
  const wanted = name === undefined ? kind : `${kind} "${name}"`;
  if (found.length > 1)
    throw new TestingError("SEVERAL_MANIFESTS", `more than one ${wanted}: ${titles(found)}`);
  throw new TestingError("NO_MANIFEST", `no ${wanted}; the chart rendered ${titles(manifests) || "nothing"}`);
}

function titles(manifests: readonly Manifest[]): string {
  return manifests.map(titleOf).join(", ");
}

/** Such as `Service/web`. */
export function titleOf(manifest: unknown): string {
  return [getAt(manifest, ["kind"]), getAt(manifest, ["metadata", "name"])].filter(Boolean).join("/");
}
