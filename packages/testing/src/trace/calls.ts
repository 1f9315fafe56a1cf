import type { ActionNode, CommandNode, StringNode, TemplateNode } from "@helmgen/template/syntax";

type Call = ActionNode | TemplateNode;

/** The named template that an action prints with no change but for its indentation, if it does. */
export function calledName(node: Call): string | undefined {
  if (node.kind === "template") return node.name.value;
  const [first, ...rest] = node.pipe.commands;
  const name = first?.args[1];
  const isWhole = rest.every((command) => ["indent", "nindent"].includes(functionOf(command)));
  return functionOf(first) === "include" && name?.kind === "string" && isWhole ? name.value : undefined;
}

/** The same call, of another named template. */
export function withCalledName(node: Call, name: StringNode): Call {
  if (node.kind === "template") return { ...node, name };
  const commands = node.pipe.commands.map((command, index) =>
    index === 0 ? { ...command, args: command.args.with(1, name) } : command,
  );
  return { ...node, pipe: { ...node.pipe, commands } };
}

function functionOf(command: CommandNode | undefined): string {
  const head = command?.args[0];
  return head?.kind === "identifier" ? head.name : "";
}
