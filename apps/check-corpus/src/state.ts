import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Keeps each result in a file, so that a run can go on where an earlier one stopped. */
export class State {
  readonly #folder: string;
  readonly #deadline: number;

  /** No new work starts after `minutes`. */
  constructor(folder: string, minutes: number) {
    mkdirSync(folder, { recursive: true });
    this.#folder = folder;
    this.#deadline = Date.now() + minutes * 60_000;
  }

  /** The result that was kept under `name`, or else that of `work`, or `undefined` if the time is up. */
  once<T>(name: string, work: () => T): T | undefined {
    return this.#kept<T>(name) ?? (Date.now() < this.#deadline ? this.#keep(name, work()) : undefined);
  }

  async onceAsync<T>(name: string, work: () => Promise<T>): Promise<T | undefined> {
    return this.#kept<T>(name) ?? (Date.now() < this.#deadline ? this.#keep(name, await work()) : undefined);
  }

  #kept<T>(name: string): T | undefined {
    const file = join(this.#folder, `${name}.json`);
    return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
  }

  #keep<T>(name: string, result: T): T {
    const file = join(this.#folder, `${name}.json`);
    writeFileSync(`${file}.part`, JSON.stringify(result));
    renameSync(`${file}.part`, file);
    return result;
  }
}
