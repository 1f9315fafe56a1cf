// The nodes of Go's text/template, under the names that Go's own parser gives them.

/** Where a parsed node stands. Offsets and columns count UTF-16 code units, as JavaScript's strings do. */
export interface Position {
  /** The offset of the first character: `source.slice(start, end)` is the node as it was written. */
  readonly start: number;
  readonly end: number;
  /** The line of `start`, from 1. Only a line feed ends a line, as in Helm's messages. */
  readonly line: number;
  /** The column of `start`, from 1. */
  readonly column: number;
}

/** What all nodes share. */
export interface Positioned {
  /** Absent from a node that code has built. */
  readonly position?: Position;
}

/** A node that is an action, or starts with one. The trim markers are those of that action. */
export interface Delimited extends Positioned {
  /** `{{-`, which removes the white space before the action. */
  readonly trimLeft?: boolean;
  /** `-}}`, which removes the white space after the action. */
  readonly trimRight?: boolean;
}

/** A whole file, or all that stands between two actions of a block. */
export interface ListNode extends Positioned {
  readonly kind: "list";
  readonly nodes: readonly StatementNode[];
}

/** Text outside actions, as written: with the white space that a trim marker beside it removes. */
export interface TextNode extends Positioned {
  readonly kind: "text";
  readonly text: string;
}

/** A comment. `text` is what stands between its two asterisks. */
export interface CommentNode extends Delimited {
  readonly kind: "comment";
  readonly text: string;
}

/** `{{ pipeline }}` */
export interface ActionNode extends Delimited {
  readonly kind: "action";
  readonly pipe: PipeNode;
}

/** An `if`, `with` or `range`, up to its `end`. The opening action ends where `list` starts. */
export interface BranchNode extends Delimited {
  readonly kind: "if" | "with" | "range";
  readonly pipe: PipeNode;
  readonly list: ListNode;
  /** Each `else if` or `else with` in order, and then the plain `else`, if there is one. */
  readonly elses: readonly ElseNode[];
  readonly end: EndNode;
}

/** An `else` with its body. `else if` and `else with` have a `keyword` and a `pipe`; a plain one has neither. */
export interface ElseNode extends Delimited {
  readonly kind: "else";
  readonly keyword?: "if" | "with";
  readonly pipe?: PipeNode;
  readonly list: ListNode;
}

/** `{{ end }}` */
export interface EndNode extends Delimited {
  readonly kind: "end";
}

/** `{{ break }}` */
export interface BreakNode extends Delimited {
  readonly kind: "break";
}

/** `{{ continue }}` */
export interface ContinueNode extends Delimited {
  readonly kind: "continue";
}

/** `{{ template "name" pipeline }}` */
export interface TemplateNode extends Delimited {
  readonly kind: "template";
  readonly name: StringNode;
  readonly pipe?: PipeNode;
}

/** `{{ define "name" }}`, up to its `end`. */
export interface DefineNode extends Delimited {
  readonly kind: "define";
  readonly name: StringNode;
  readonly list: ListNode;
  readonly end: EndNode;
}

/** `{{ block "name" pipeline }}`, up to its `end`: it defines a template and calls it. */
export interface BlockNode extends Delimited {
  readonly kind: "block";
  readonly name: StringNode;
  readonly pipe: PipeNode;
  readonly list: ListNode;
  readonly end: EndNode;
}

/** `$x := f 1 | g`. As an operand it stands in parentheses, which its position then includes. */
export interface PipeNode extends Positioned {
  readonly kind: "pipe";
  /** The variables that get the result: one, or two in a `range`. */
  readonly variables?: readonly VariableNode[];
  /** The variables are assigned with `=`, and not declared with `:=`. */
  readonly assigns?: boolean;
  readonly commands: readonly CommandNode[];
}

/** One stage of a pipeline: a function and its arguments, or a single operand. */
export interface CommandNode extends Positioned {
  readonly kind: "command";
  readonly args: readonly OperandNode[];
}

/** The name of a function. */
export interface IdentifierNode extends Positioned {
  readonly kind: "identifier";
  readonly name: string;
}

/** `.` */
export interface DotNode extends Positioned {
  readonly kind: "dot";
}

/** `.Values.image`, whose `fields` are `Values` and `image`. */
export interface FieldNode extends Positioned {
  readonly kind: "field";
  readonly fields: readonly string[];
}

/** `$`, `$item` or `$item.port`. The `name` includes the dollar sign. */
export interface VariableNode extends Positioned {
  readonly kind: "variable";
  readonly name: string;
  readonly fields: readonly string[];
}

/** Fields of what a pipeline or a function gives: `(.Values.image).tag`, `now.Year`. */
export interface ChainNode extends Positioned {
  readonly kind: "chain";
  readonly node: PipeNode | IdentifierNode;
  readonly fields: readonly string[];
}

/** `nil` */
export interface NilNode extends Positioned {
  readonly kind: "nil";
}

/** `true` or `false` */
export interface BoolNode extends Positioned {
  readonly kind: "bool";
  readonly value: boolean;
}

/** A number in any of Go's forms, or a character such as `'a'`, whose value is its code point. */
export interface NumberNode extends Positioned {
  readonly kind: "number";
  /** The literal as written, which is what is printed. */
  readonly text: string;
  /** The nearest double; of a complex number, the real part. */
  readonly value: number;
  readonly imaginary?: number;
}

/** A string in double quotes or backticks. */
export interface StringNode extends Positioned {
  readonly kind: "string";
  /** The literal as written, with its quotes, which is what is printed. */
  readonly text: string;
  /** The string that it stands for. Escaped bytes that are not UTF-8 become U+FFFD. */
  readonly value: string;
}

/** What a list holds. */
export type StatementNode =
  | TextNode
  | CommentNode
  | ActionNode
  | BranchNode
  | BreakNode
  | ContinueNode
  | TemplateNode
  | DefineNode
  | BlockNode;

/** What a command holds. */
export type OperandNode =
  | IdentifierNode
  | DotNode
  | FieldNode
  | VariableNode
  | ChainNode
  | NilNode
  | BoolNode
  | NumberNode
  | StringNode
  | PipeNode;

/** Any node of the tree. */
export type SyntaxNode = ListNode | StatementNode | ElseNode | EndNode | CommandNode | OperandNode;
