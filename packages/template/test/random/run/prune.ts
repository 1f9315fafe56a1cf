import { descendants } from "../programs/nodes.js";
import { accepts, isMapping, mapValues } from "../shapes/data.js";
import { SUBCHART } from "../shapes/shape.js";
import { coalesce } from "../shapes/values.js";
import { judge } from "./judge.js";

/** Each try starts Helm twice. */
const TRIES = 12;

/** The keys that tell the members of a union apart. */
const TAGS = ["type", "http", "exec", "grpc"];

/** The keys of the values that a program reads. */
export const keysRead = (program) =>
  descendants(program).flatMap(({ args, key, flag }) => (args[0]?.op === "values" ? key : (flag ?? [])));

/** A failure without the keys of its shape and the items of its values that it fails just as well without. */
export function prune(checkout, failure) {
  let [best, tries] = [failure, TRIES];
  const attempt = (shape, values) => {
    if (tries === 0 || hasEmptyObject(shape) || !accepts(shape, coalesce(shape, values))) return false;
    tries--;
    const run = { helm: best.helm, usesSet: best.usesSet, values, ids: [0] };
    const verdicts = judge(checkout, { ...best.trial, shape }, new Map([[0, best.program]]), [run]);
    const stillFails = verdicts.length === 1 && verdicts[0].outcome === best.outcome;
    if (stillFails) [best] = verdicts;
    return stillFails;
  };

  const read = keysRead(failure.program);
  if (read.length === 0 || failure.outcome === "does not stop") return failure;
  const needed = read.includes(SUBCHART) ? [...read, "global"] : read;
  const only = (object) => mapValues(object, (child, key) => (needed.includes(key) ? child : undefined));
  const { fields, subchart } = failure.trial.shape;
  const top = {
    ...failure.trial.shape,
    fields: only(fields),
    subchart: read.includes(SUBCHART) ? subchart : undefined,
  };
  if (!attempt(top, only(failure.values))) return failure;

  const named = descendants(failure.program).flatMap(({ key }) => key ?? []);
  const spare = [...new Set(keysOf(top))].filter((key) => ![...needed, ...named, ...TAGS].includes(key));
  const drop = (keys) => attempt(withoutFields(best.trial.shape, keys), withoutKeys(best.values, keys));
  if (spare.length > 0 && !drop(spare)) for (const key of spare) drop([key]);
  while ([...shorter(best.values)].some((values) => attempt(best.trial.shape, values)));
  return best;
}

const partsOf = ({ fields = {}, item, members = [] }) => [
  ...Object.values(fields),
  ...(item ? [item] : []),
  ...members,
];

const keysOf = (declaration) => [
  ...Object.keys(declaration.fields ?? {}),
  ...partsOf(declaration).flatMap(keysOf),
];

/** `{}` in a shape declares a map, and so something else. */
const hasEmptyObject = (declaration) =>
  (declaration.fields && Object.keys(declaration.fields).length === 0) ||
  partsOf(declaration).some(hasEmptyObject);

function withoutKeys(data, keys) {
  if (Array.isArray(data)) return data.map((item) => withoutKeys(item, keys));
  if (!isMapping(data)) return data;
  return mapValues(data, (child, key) => (keys.includes(key) ? undefined : withoutKeys(child, keys)));
}

function withoutFields(declaration, keys) {
  const inner = (part) => part && withoutFields(part, keys);
  const { fields, item, holds, members, subchart } = declaration;
  return {
    ...declaration,
    fields: fields && mapValues(fields, (field, key) => (keys.includes(key) ? undefined : inner(field))),
    item: inner(item),
    holds: inner(holds),
    members: members?.map(inner),
    default: withoutKeys(declaration.default, keys),
    subchart: withoutKeys(subchart, keys),
  };
}

/** The data with one item less in one of its lists. */
function* shorter(data) {
  if (Array.isArray(data)) {
    if (data.length > 1) for (const index of data.keys()) yield data.toSpliced(index, 1);
    for (const [index, item] of data.entries())
      for (const less of shorter(item)) yield data.with(index, less);
  } else if (isMapping(data)) {
    for (const [key, child] of Object.entries(data))
      for (const less of shorter(child)) yield { ...data, [key]: less };
  }
}
