import { format, object, string } from "@helmgen/from-values/internal";
import type { Export } from "../templates/index.js";

/** The imports of one module, each under a name that no other has. */
export class Imports {
  readonly #byModule = new Map<string, Map<string, string>>();
  readonly #taken = new Set<string>();

  /** The name under which the module has an export. `module` is a package, or a path from the project's root. */
  add({ module, name }: Export, wanted: string = name): string {
    const names = this.#byModule.get(module) ?? new Map<string, string>();
    this.#byModule.set(module, names);
    const known = names.get(name);
    if (known) return known;
    const stem = camelCase(module.replace(/^templates\/|\.ts$/g, ""));
    let local = this.#taken.has(wanted) && stem !== wanted ? camelCase(`${stem} ${wanted}`) : wanted;
    for (let count = 2; this.#taken.has(local); count++) local = `${wanted}${count}`;
    this.#taken.add(local);
    names.set(name, local);
    return local;
  }

  /** The statements, with packages first. */
  print(): string {
    const modules = [...this.#byModule].map(([module, names]) => ({
      specifier: module.endsWith(".ts") ? `./${module.replace(/ts$/, "js")}` : module,
      names,
    }));
    const order = ({ specifier }: (typeof modules)[number]): string => specifier.replace(/^\./, "~");
    return modules
      .sort((a, b) => (order(a) < order(b) ? -1 : 1))
      .map(({ specifier, names }) => {
        const from = ` from ${string(specifier)};`;
        const members = [...names]
          .sort()
          .map(([name, local]) => ({ value: name === local ? name : `${name} as ${local}` }));
        const list =
          members.length > 1 ? format(object(members), "", 6 + from.length) : `{ ${members[0]?.value} }`;
        return `import ${names.get("default") ?? list}${from}`;
      })
      .join("\n");
  }
}

/** The words of a text as an identifier. */
export function camelCase(text: string): string {
  const joined = text.replace(/[^A-Za-z\d]+(.?)/g, (_, next: string, at: number) =>
    at > 0 ? next.toUpperCase() : next,
  );
  return joined.replace(/^(?=\d|$)/, "_");
}
