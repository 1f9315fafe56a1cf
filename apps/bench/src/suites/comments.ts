import { Buffer } from "node:buffer";
import { annotations, balanced, markdown, preserve, sentences } from "@helmgen/comments";
import { comment, node, type Plugin, stringify } from "@helmgen/core";
import { type Figure, race, type Suite } from "../measure.js";

// Each is repeated to make one comment. The first two make a single paragraph.
const ENGLISH = "Set `a b` to the number of pods, e.g. 3. See [the guide](https://example.org/a) for more. ";
const JAPANESE = "起動したときに表示するメッセージです。空の場合は、何も表示しません。";
const LINES = `-- ${"How many pods to run. ".repeat(5)}\n@param a.b Pods\nlimits:\n  cpu: 1\n\n> - An item\n\n`;

function growth(name: string, plugin: Plugin, sample: string, { wrap = 80, rounds = 9 } = {}): Figure {
  const task = (bytes: number): (() => number) => {
    const tree = { key: node(1, comment(sample.repeat(bytes / Buffer.byteLength(sample)))) };
    return () => Buffer.byteLength(stringify(tree, { wrap, plugins: [plugin] }));
  };
  // Ten small comments hold as much text as a large one, so neither task gains from the processor's cache.
  // Both sizes are past 128 kB, from which V8 maps fresh pages for each string: across that step, a strategy that does
  // little but copy would seem to grow faster than it does.
  const small = Array.from({ length: 10 }, () => task(200_000));
  const time = race(
    { tenSmall: () => small.map((run) => run()), large: task(2_000_000) },
    { rounds, warmUp: 1 },
  );
  const value = time.large / (time.tenSmall / 10);
  return { name: `${plugin.name}, ${name}: time for 2 MB against 200 kB`, value, atMost: 20 };
}

export const suite: Suite = () => [
  ...[balanced(), markdown(), sentences(), preserve(), annotations()].flatMap((plugin) => [
    growth("one paragraph", plugin, ENGLISH),
    growth("many lines", plugin, LINES),
  ]),
  growth("50,000 columns", balanced(), ENGLISH, { wrap: 50_000 }),
  // All strategies find the breaks in Japanese with the same code.
  growth("Japanese", sentences(), JAPANESE, { rounds: 3 }),
];
