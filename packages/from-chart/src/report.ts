/** What became of each part of a chart. Paths start at the chart's root. */
export interface ImportReport {
  /** The chart's name. */
  readonly chart: string;
  /** Each file that Helm renders, and each named template, of the chart and of the subcharts that were converted. */
  readonly templates: readonly {
    /** The file's path, or the named template's name. */
    readonly id: string;
    readonly kind: "manifest" | "named" | "notes";
    readonly file: string;
    /** `partly` is TypeScript with Go code in some expressions, and `kept` is Go code as a whole. */
    readonly state: "converted" | "partly" | "kept";
    /** Why Go code is left. */
    readonly reasons: readonly string[];
    /** The ids of the named templates that it includes. */
    readonly calls: readonly string[];
  }[];
  /** The files that are in the project as they were. */
  readonly copied: readonly string[];
  /** Under `strict`, each value that takes less than it did. */
  readonly refused: readonly {
    /** Its keys, with dots between them. */
    readonly path: string;
    /** The JSON types that it still takes. */
    readonly types: readonly string[];
    /** An installer can no longer remove it. */
    readonly required: boolean;
  }[];
  /** What did not come along as it was. */
  readonly warnings: readonly string[];
}
