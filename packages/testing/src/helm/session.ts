import { type ExecFileException, execFile } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { ChartFiles } from "@helmgen/chart";
import { type HelmgenError, stringify } from "@helmgen/core";
import pLimit from "p-limit";
import { TestingError } from "../errors.js";
import { findHelm, helmFailed, helmNotFound } from "./executable.js";
import { clusterFlags, DEFAULT_RELEASE, type Scenario } from "./scenario.js";

/** How Helm is run. */
export interface HelmOptions {
  /** The executable. Defaults to `$HELM_BIN`, or else `helm` on the PATH. */
  readonly helm?: string | undefined;
  /** The milliseconds that one run of Helm may take. Defaults to 30,000. */
  readonly timeout?: number | undefined;
  /** A folder that the chart was built into, for its hand-written files and downloaded dependencies. It is only read. */
  readonly folder?: string | undefined;
  /** Ends the work early. */
  readonly signal?: AbortSignal | undefined;
}

/** What one run of Helm printed. */
export interface Outcome {
  readonly output: string;
  /** Helm's message, if it failed. */
  readonly error: string | undefined;
}

/** Runs Helm on copies of a chart in a temporary folder, as many at once as there are cores. */
export class Session {
  /** How often Helm has been asked to run. */
  runs = 0;
  onProgress: ((done: number, total: number) => void) | undefined;
  /** Changes each chart as it is written. */
  rewrite: (files: ChartFiles) => ChartFiles = (files) => files;
  readonly #options: HelmOptions;
  readonly #root = mkdtempSync(join(tmpdir(), "helmgen-"));
  readonly #limit = pLimit(availableParallelism());
  readonly #running = new Set<Promise<unknown>>();
  readonly #closed = new AbortController();
  #copies = 0;

  private constructor(options: HelmOptions) {
    this.#options = options;
  }

  /** Calls `use` with a session, and leaves no process or file behind however that ends. */
  static async with<T>(options: HelmOptions, use: (session: Session) => Promise<T>): Promise<T> {
    options.signal?.throwIfAborted();
    const session = new Session(options);
    const close = (): void => session.#closed.abort(options.signal?.reason);
    options.signal?.addEventListener("abort", close);
    try {
      return await use(session);
    } finally {
      options.signal?.removeEventListener("abort", close);
      close();
      await Promise.allSettled(session.#running);
      rmSync(session.#root, { recursive: true, force: true });
    }
  }

  /** Aborts when the session ends, or the caller's signal does. */
  get signal(): AbortSignal {
    return this.#closed.signal;
  }

  /** Writes a chart, and gives its folder. */
  copy(files: ChartFiles): string {
    this.#closed.signal.throwIfAborted();
    const folder = join(this.#root, `chart-${++this.#copies}`);
    if (this.#options.folder !== undefined)
      cpSync(this.#options.folder, folder, { recursive: true, dereference: true });
    for (const [path, content] of this.rewrite(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
    return folder;
  }

  /** `helm template` */
  template(folder: string, scenario: Scenario, flags: readonly string[] = []): Promise<Outcome> {
    const values = stringify(scenario.values ?? {}, { template: false });
    const release = scenario.release ?? DEFAULT_RELEASE;
    const args = ["template", "--values=-", ...clusterFlags(scenario), ...flags, "--", release, folder];
    const outcome = this.#limit(() => this.#run(args, values));
    this.#running.add(outcome);
    this.runs++;
    return outcome.finally(() => {
      this.#running.delete(outcome);
      this.onProgress?.(this.runs - this.#running.size, this.runs);
    });
  }

  #run(args: readonly string[], input: string): Promise<Outcome> {
    const helm = findHelm(this.#options.helm);
    const { timeout = 30_000 } = this.#options;
    const { signal } = this.#closed;
    signal.throwIfAborted();
    return new Promise((resolve, reject) => {
      const options = {
        env: this.#environment(),
        timeout,
        killSignal: "SIGKILL",
        maxBuffer: 2 ** 28,
      } as const;
      const child = execFile(helm, args, options, (failure, output, stderr) => {
        signal.removeEventListener("abort", kill);
        if (signal.aborted) reject(signal.reason);
        else if (failure && typeof failure.code !== "number") reject(didNotEnd(failure, helm, timeout));
        else resolve({ output, error: failure ? messageOf(stderr) : undefined });
      });
      const kill = (): boolean => child.kill("SIGKILL");
      signal.addEventListener("abort", kill);
      // Helm may fail before it reads its input, and then says why itself.
      child.stdin?.on("error", () => undefined).end(input);
    });
  }

  /** Without the user's cluster, namespace and plugins, none of which may bear on the result. */
  #environment(): NodeJS.ProcessEnv {
    const kept = Object.entries(process.env).filter(([name]) => !/^(?:HELM_|KUBERNETES_)/.test(name));
    const own = ["KUBECONFIG", "HELM_CACHE_HOME", "HELM_CONFIG_HOME", "HELM_DATA_HOME"];
    // With Go's default of 100, collecting garbage takes a third of a large chart's render.
    return Object.fromEntries([
      ["GOGC", "1000"],
      ["GOMEMLIMIT", "400MiB"],
      ...kept,
      ...own.map((name) => [name, join(this.#root, name)]),
    ]);
  }
}

function messageOf(stderr: string): string {
  const start = /^Error: /m.exec(stderr);
  const message = start ? stderr.slice(start.index + start[0].length) : stderr;
  return (
    message.replace(/\s*Use --debug flag to render out invalid YAML\s*$/, "").trim() || "it gave no reason"
  );
}

function didNotEnd(cause: ExecFileException, helm: string, timeout: number): HelmgenError {
  if (cause.syscall?.startsWith("spawn")) return helmNotFound(helm, cause);
  if (cause.killed)
    return new TestingError("HELM_TIMEOUT", `Helm was stopped after ${timeout} ms`, { cause });
  return helmFailed(`it ended with ${cause.signal ?? cause.message}`, { cause });
}
