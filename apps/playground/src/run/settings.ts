import { type Chart, defineChart } from "@helmgen/chart";
import { annotations, balanced, markdown, preserve, sentences } from "@helmgen/comments";
import type { EncoderOptions, Plugin } from "@helmgen/core";

const STRATEGIES = { balanced, markdown, sentences, preserve, annotations } satisfies Record<
  string,
  () => Plugin
>;

export type Strategy = keyof typeof STRATEGIES;

/** What the page's controls say. Whatever is left out stays as the code has it. */
export interface Settings {
  readonly encoder: Pick<EncoderOptions, "indent" | "wrap" | "emptyLines">;
  readonly strategy?: Strategy | undefined;
}

export function pluginsOf({ strategy }: Settings): Plugin[] {
  return strategy ? [STRATEGIES[strategy]()] : [];
}

/** The same chart, with the settings laid over its own and those of its subcharts. */
export function withSettings({ options }: Chart, settings: Settings): Chart {
  return defineChart({
    ...options,
    encoder: { ...options.encoder, ...settings.encoder },
    // Of several comment strategies, the first is used.
    plugins: [...pluginsOf(settings), ...(options.plugins ?? [])],
    dependencies: options.dependencies?.map((dependency) =>
      dependency.chart ? { ...dependency, chart: withSettings(dependency.chart, settings) } : dependency,
    ),
  });
}
