/** An order of things that depend on each other. */
export interface CallOrder<T> {
  /** Each after all that it calls, and otherwise as given. */
  readonly order: readonly T[];
  /** Those that call themselves, directly or through others. */
  readonly recursive: ReadonlySet<T>;
}

/** Sorts by a depth-first search. A call to something whose search is still under way closes a cycle. */
export function callOrder<T>(all: Iterable<T>, calleesOf: (caller: T) => Iterable<T>): CallOrder<T> {
  const done = new Set<T>();
  const recursive = new Set<T>();
  const path: T[] = [];
  const visit = (caller: T): void => {
    if (done.has(caller)) return;
    const start = path.indexOf(caller);
    if (start >= 0) {
      for (const member of path.slice(start)) recursive.add(member);
      return;
    }
    path.push(caller);
    for (const callee of calleesOf(caller)) visit(callee);
    path.pop();
    done.add(caller);
  };
  for (const caller of all) visit(caller);
  return { order: [...done], recursive };
}
