import type { AnyNode } from "@helmgen/core";
import { outline } from "@helmgen/template/compiler";
import { MAY_BE_NULL, parseAction } from "@helmgen/template/internal";

/** One thing that a place in a template can render as: a scalar, list or mapping, nothing, or something unseen. */
export type Possibility = AnyNode | "absent" | "unknown";

/** What a node can come down to, over all its branches and through the named templates that it includes. */
export function possibilities(node: AnyNode): Possibility[] {
  return node.block || node.attributes?.[MAY_BE_NULL] ? [...ofContent(node), "absent"] : ofContent(node);
}

function ofContent(node: AnyNode): Possibility[] {
  switch (node.kind) {
    case "control": {
      const taken = node.branches.flatMap(({ body }) => possibilities(body));
      return node.branches.at(-1)?.action === "else" ? taken : [...taken, "absent"];
    }
    case "splice": {
      const known = outline(node);
      return known ? possibilities(known) : ["unknown"];
    }
    case "aside":
      // A branch that stops the render gives no manifest to judge.
      return callsFail(node.action) ? [] : ["absent"];
    case "scalar":
      return [node.value === null ? "absent" : node];
    case "definition":
      return ["absent"];
    default:
      return [node];
  }
}

function callsFail(code: string): boolean {
  const action = code.includes("fail") ? parseAction(code) : undefined;
  if (action?.kind !== "action") return false;
  return action.pipe.commands.some(({ args: [name] }) => name?.kind === "identifier" && name.name === "fail");
}

/** What can stand under `key` in `parent`. */
export function under(parent: Possibility, key: string): Possibility[] {
  if (typeof parent === "string") return [parent];
  if (parent.kind !== "mapping") return [isSource(parent) ? "unknown" : "absent"];

  let found: Possibility[] = ["absent"];
  for (const [name, member] of parent.entries()) {
    const given = ofMember(name, member, key);
    if (given.includes("absent")) found = [...found, ...given.filter((each) => each !== "absent")];
    else if (given.includes("unknown")) found = [...found, ...given];
    else found = given;
  }
  return found;
}

function ofMember(name: string | AnyNode | undefined, member: AnyNode, key: string): Possibility[] {
  if (name === undefined) return possibilities(member).flatMap((entries) => under(entries, key));
  if (typeof name !== "string") return ["unknown"];
  return name === key ? possibilities(member) : ["absent"];
}

/** Every item that a list can have, or every document of a file. */
export function itemsOf(parent: Possibility): Possibility[] {
  if (typeof parent === "string") return parent === "unknown" ? [parent] : [];
  if (parent.kind === "spread") return possibilities(parent.body).flatMap(itemsOf);
  // A list that is spliced in as one item of another stands in a mapping without a key.
  if (parent.kind === "mapping")
    return parent
      .entries()
      .flatMap(([key, member]) => (key === undefined ? possibilities(member).flatMap(itemsOf) : []));
  if (parent.kind !== "list" && parent.kind !== "documents") return isSource(parent) ? ["unknown"] : [];
  return parent.values().flatMap(asItems);
}

/** A splice or a spread in a list stands for several items. */
function asItems(node: AnyNode): Possibility[] {
  if (node.kind === "control") return node.branches.flatMap(({ body }) => asItems(body));
  if (node.kind === "splice" || node.kind === "spread") return ofContent(node).flatMap(itemsOf);
  return ofContent(node).filter((item) => item !== "absent");
}

export function isSource(node: AnyNode): boolean {
  return node.kind === "scalar" && node.raw;
}
