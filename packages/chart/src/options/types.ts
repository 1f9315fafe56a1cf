import type { EncoderOptions } from "@helmgen/core";
import type { AnyValues, Text } from "@helmgen/template";
import type { Chart } from "../chart.js";

/** The fields of Chart.yaml, apart from its dependencies. `apiVersion` is always `v2`. */
export interface Metadata {
  /** The name of the chart and its folder, and the prefix of its named templates. */
  readonly name: string;
  /** The chart's own version, in SemVer 2. */
  readonly version: string;
  /** The version of what the chart installs, in any form. */
  readonly appVersion?: string | undefined;
  /** One sentence on the chart. */
  readonly description?: string | undefined;
  /** A library holds named templates for other charts, and installs nothing. */
  readonly type?: "application" | "library" | undefined;
  /** The Kubernetes versions that the chart works on, such as `>=1.29.0-0`. */
  readonly kubeVersion?: string | undefined;
  /** Words to find the chart by. */
  readonly keywords?: readonly string[] | undefined;
  /** The project's home page. */
  readonly home?: string | undefined;
  /** URLs of the source code. */
  readonly sources?: readonly string[] | undefined;
  /** Who looks after the chart. */
  readonly maintainers?: readonly Maintainer[] | undefined;
  /** The URL of an SVG or PNG image. */
  readonly icon?: string | undefined;
  /** Marks the chart as no longer looked after. */
  readonly deprecated?: boolean | undefined;
  /** Anything else, for tools such as Artifact Hub. */
  readonly annotations?: Readonly<Record<string, string>> | undefined;
}

interface Maintainer {
  readonly name: string;
  readonly email?: string | undefined;
  readonly url?: string | undefined;
}

/** What a chart is made of. */
export interface ChartOptions<Values extends AnyValues = AnyValues> extends Metadata {
  /** The result of `defineValues()`, which gives values.yaml, values.schema.json and the README's table. */
  readonly values?: Values | undefined;
  /** A resource, or an array of them, for each file in templates/, by its path there. */
  readonly templates?: Readonly<Record<string, unknown>> | undefined;
  /** NOTES.txt, which Helm shows after an install: a string or a text template. */
  readonly notes?: Text;
  /** Results of `define()` to write even if no template uses them, for other charts and hand-written files. */
  readonly definitions?: readonly ((args: never) => unknown)[] | undefined;
  /** Plain data, or YAML text, for each file in crds/. Helm does not template these. */
  readonly crds?: Readonly<Record<string, unknown>> | undefined;
  /** More files, by their path in the chart, written exactly as given. */
  readonly files?: Readonly<Record<string, string | Uint8Array | undefined>> | undefined;
  /** Charts from a repository, and charts from `defineChart()`, which are written to charts/. */
  readonly dependencies?: readonly Dependency[] | undefined;
  /** Markdown to stand above the table of values, or `false` for no README.md. */
  readonly readme?: string | false | undefined;
  /** More lines for .helmignore, or `false` to keep that file and .gitattributes by hand. */
  readonly helmignore?: readonly string[] | false | undefined;
  /** `false` takes a `version`, `sources`, `icon` and `maintainers` that Helm loads, though its lint refuses them. */
  readonly lint?: boolean | undefined;
  /** Strings that look like Helm actions and are meant as text, or patterns for them. A build warns of others. */
  readonly literals?: readonly (string | RegExp)[] | undefined;
  /** How the YAML is written. Lists are indented unless this says otherwise. */
  readonly encoder?: Omit<EncoderOptions, "template" | "plugins"> | undefined;
  /** Comment strategies, for every file, and transforms, for each YAML template. */
  readonly plugins?: EncoderOptions["plugins"];
}

/** A chart that another one includes: one from a repository, or one from `defineChart()`. */
export type Dependency = (Published | Subchart) & Wiring;

interface Published {
  readonly name: string;
  /** A version or a range, such as `^18.1.0`. */
  readonly version: string;
  /** A URL (`https://`, `oci://`, `file://`) or `@name`. Without one, the chart must be in charts/ already. */
  readonly repository?: string | undefined;
  readonly chart?: undefined;
}

interface Subchart {
  readonly chart: Chart;
}

interface Wiring {
  /** The name that the dependency and its values have in this chart. */
  readonly alias?: string | undefined;
  /** Paths of values, such as `db.enabled`. The first that is set turns the dependency on or off. */
  readonly condition?: string | readonly string[] | undefined;
  /** Keys of the `tags` value that turn it on or off, where no condition decides. */
  readonly tags?: readonly string[] | undefined;
  /** Values of the dependency to copy into this chart's: a key of its `exports`, or a path on each side. */
  readonly importValues?:
    | readonly (string | { readonly child: string; readonly parent: string })[]
    | undefined;
}
