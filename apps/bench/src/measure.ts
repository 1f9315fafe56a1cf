/** One measured ratio, and the bounds that it should keep. */
export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly unit?: string;
  readonly atLeast?: number;
  readonly atMost?: number;
}

/** Measures one package. */
export type Suite = () => Figure[] | Promise<Figure[]>;

type Collection = "major" | "minor";

/**
 * The median time of each task, in milliseconds. The tasks take turns, so that a change in the machine's load falls
 * on all alike, and the first rounds only warm up.
 *
 * Garbage is collected before each task. A `major` collection also makes V8 discard the code that it has optimized
 * for classes with no live instance, so each round compiles that code again; a `minor` one keeps it.
 */
export function race<Name extends string>(
  tasks: Record<Name, () => unknown>,
  { rounds = 11, warmUp = 3, collect = "major" as Collection } = {},
): Record<Name, number> {
  const runs = Object.entries<() => unknown>(tasks).map(([name, task]) => ({
    name,
    task,
    times: [] as number[],
  }));
  for (let round = -warmUp; round < rounds; round++) {
    for (const { task, times } of runs) {
      collectGarbage(collect);
      const start = performance.now();
      task();
      if (round >= 0) times.push(performance.now() - start);
    }
  }
  return Object.fromEntries(runs.map(({ name, times }) => [name, median(times)])) as Record<Name, number>;
}

/** The bytes of heap that the result of `make` keeps alive. */
export function retained(make: () => unknown): number {
  const held: unknown[] = [];
  collectGarbage();
  const before = process.memoryUsage().heapUsed;
  held.push(make());
  collectGarbage();
  const bytes = process.memoryUsage().heapUsed - before;
  held.pop();
  return bytes;
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

function collectGarbage(type: Collection = "major"): void {
  if (!globalThis.gc) throw new Error("Run the benchmark with node --expose-gc, as `pnpm bench` does.");
  if (type === "minor") globalThis.gc({ type });
  else globalThis.gc();
}
