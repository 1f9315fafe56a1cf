import type { Formula } from "@helmgen/template/compiler";
import type { Body, Route, Stop } from "@helmgen/template/internal";
import { type FormulaTable, truthOf } from "@helmgen/template/internal";
import { remember } from "../data.js";

export type { Route };

/** A named template is followed from this many of the places that give it the same argument. */
const CALLS = 4;
/** Of the ways into one arm, or to one value that must be there, the shortest are kept. */
const ROUTES = 6;

/** The ways into each arm and to each stop, from the top of the files. */
export function routesOf(
  table: FormulaTable,
  files: readonly { readonly body: Body; readonly conditions: Route }[],
): { arms: Map<number, Route[]>; stops: Stop[] } {
  const arms = new Map<number, Route[]>();
  const refusals: Route[] = [];
  const needs = new Map<Formula, Route[]>();
  const seen = new Map<Body, Set<string>>();
  // By the number of conditions, so that the easiest ways to a named template are those that are followed.
  const queues: (typeof files)[number][][] = [[...files]];
  for (const queue of queues) {
    for (const { body, conditions: outer } of queue ?? []) {
      const [ways, key] = [remember(seen, body, () => new Set<string>()), table.keyOf(outer)];
      if (ways.size >= CALLS || ways.has(key)) continue;
      ways.add(key);
      const whole = (inner: Route): Route => [...new Set([...outer, ...inner])];
      for (const { arm, conditions } of body.arms) remember(arms, arm, () => []).push(whole(conditions));
      for (const stop of body.stops)
        (stop.needs ? remember(needs, stop.needs, () => []) : refusals).push(whole(stop.conditions));
      for (const call of body.calls) {
        const conditions = whole(call.conditions);
        queues[conditions.length] ??= [];
        queues[conditions.length]?.push({ body: call.body, conditions });
      }
    }
  }

  const distinct = (routes: readonly Route[]): Route[] => {
    const open = routes.filter((route) =>
      route.every((condition) => truthOf(condition) !== false && !route.includes(table.not(condition))),
    );
    return [...new Map(open.map((route) => [table.keyOf(route), route])).values()];
  };
  const needed = [...needs].flatMap(([value, routes]): Stop[] => {
    const unguarded = shortest(distinct(routes).filter((route) => !route.includes(value)));
    const anyOf = unguarded.map((route) => table.junction("and", route));
    const conditions = [table.not(table.call("present", value)), table.junction("or", anyOf)];
    return anyOf.length > 0 ? [{ conditions, needs: value }] : [];
  });
  return {
    arms: new Map([...arms].map(([arm, routes]) => [arm, shortest(distinct(routes))])),
    stops: [...distinct(refusals).map((conditions) => ({ conditions })), ...needed],
  };
}

/** Routes that end in different conditions come first, as each is another chance to take the arm. */
function shortest(routes: readonly Route[]): Route[] {
  const sorted = routes.toSorted((a, b) => a.length - b.length);
  const firsts = new Map(sorted.toReversed().map((route) => [route.at(-1), route]));
  const varied = sorted.filter((route) => firsts.get(route.at(-1)) === route);
  return [...new Set([...varied, ...sorted])].slice(0, ROUTES);
}
