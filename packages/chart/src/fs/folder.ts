import { type Dirent, lstatSync, readdirSync, readFileSync, type Stats } from "node:fs";
import { join } from "node:path";
import { ChartError } from "../errors.js";

/** The output folder as it was before the build. It refuses to look through a symbolic link. */
export class Folder {
  readonly root: string;
  readonly #stats = new Map<string, Stats | undefined>();

  constructor(root: string) {
    this.root = root;
  }

  /** The full name of `path`. */
  at(path: string): string {
    return join(this.root, path);
  }

  /** What is at `path`, if anything. */
  stat(path: string): Stats | undefined {
    if (this.#stats.has(path)) return this.#stats.get(path);
    const end = path.lastIndexOf("/");
    const reachable = end < 0 || this.stat(path.slice(0, end))?.isDirectory();
    const stats = reachable ? lstatSync(this.at(path), { throwIfNoEntry: false }) : undefined;
    if (stats?.isSymbolicLink()) {
      throw new ChartError(
        "SYMBOLIC_LINK",
        `${this.at(path)} is a symbolic link, and a build never writes through one; remove the link`,
      );
    }
    this.#stats.set(path, stats);
    return stats;
  }

  /** The content of `path`, if it is a file. */
  read(path: string): Buffer | undefined {
    return this.stat(path)?.isFile() ? readFileSync(this.at(path)) : undefined;
  }

  /** Everything below `path` that is not a folder. */
  list(path: string): string[] {
    if (!this.stat(path)?.isDirectory()) return [];
    return readdirSync(this.at(path), { withFileTypes: true }).flatMap((entry: Dirent) =>
      entry.isDirectory() ? this.list(`${path}/${entry.name}`) : `${path}/${entry.name}`,
    );
  }
}
