import { and, type Condition, type Expr, each, eq, fail, lt, or, str, when } from "@helmgen/template";
import { type Expressions, isExpression, read } from "../input.js";
import { type NamedPort, type Port, protocolOf } from "./port.js";

interface Listed {
  readonly name: string | Expr<string>;
  readonly on: Condition;
  readonly port: Expressions<Port>;
}

/**
 * Items for a Service's `ports` that stop the render where the values give two of them one number, or one node port,
 * on the same protocol. A cluster would refuse that Service.
 */
export function clashes(
  declared: readonly NamedPort<string>[],
  extra: Expr<Record<string, Port> | undefined> | undefined,
  hasNodePorts: Condition,
): unknown[] {
  const refuse = (a: Listed, b: Listed): unknown => {
    const [first, second] = [a.port, b.port];
    const onNodes =
      first.nodePort &&
      second.nodePort &&
      and(first.nodePort, same(first.nodePort, second.nodePort), hasNodePorts);
    const clash = and(
      a.on,
      b.on,
      or(same(first.port, second.port), onNodes),
      same(protocolOf(first), protocolOf(second)),
    );
    return when(clash, fail(str`the ports ${a.name} and ${b.name} have the same number`));
  };
  const own = declared.map((port) => ({ name: port.name, on: port.when ?? true, port: read<Port>(port) }));
  const amongOwn = own.flatMap((port, index) => own.slice(0, index).map((earlier) => refuse(earlier, port)));
  if (!extra) return amongOwn;

  const eachExtra = (body: (port: Listed) => unknown): unknown =>
    each(extra, (port, name) => body({ name, on: port, port: read(port) }));
  return [
    ...amongOwn,
    ...own.map((port) => eachExtra((given) => refuse(port, given))),
    eachExtra((a) => eachExtra((b) => refuse(a, { ...b, on: and(b.on, lt(a.name, b.name)) }))),
  ];
}

function same(a: unknown, b: unknown): Condition {
  return isExpression(a) || isExpression(b) ? eq(a as Expr<string>, b as Expr<string>) : a === b;
}
