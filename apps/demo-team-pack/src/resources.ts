import { type Group, group, type Leaf, leaf } from "@helmgen/template";

interface Amounts {
  readonly cpu?: string;
  readonly memory?: string;
}

type Declared = Record<keyof Amounts, Leaf<string | number>>;

const quantity = (preset: string): Leaf<string | number> =>
  leaf({ type: ["string", "number"], default: preset });

/** Unlike the stock declaration, its schema lets no installer remove a limit, and so it meets the policy. */
export function resources({ requests, limits }: { requests?: Amounts; limits?: Amounts } = {}): Group<{
  requests: Declared;
  limits: Declared;
}> {
  return group(
    {
      requests: { cpu: quantity(requests?.cpu ?? "100m"), memory: quantity(requests?.memory ?? "128Mi") },
      limits: { cpu: quantity(limits?.cpu ?? "1"), memory: quantity(limits?.memory ?? "256Mi") },
    },
    { description: "What the container is sure to get, and the most that it may use." },
  );
}
