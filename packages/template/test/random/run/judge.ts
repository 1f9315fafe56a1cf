import { isDeepStrictEqual } from "node:util";
import { declared } from "../evaluator/defaults.js";
import { meaningOf } from "../evaluator/evaluate.js";
import { describe, matches } from "../evaluator/match.js";
import { Stop, Unspecified } from "../evaluator/model.js";
import { programSource, REQUIRED } from "../programs/source.js";
import { isMapping, mapValues } from "../shapes/data.js";
import { coalesce } from "../shapes/values.js";
import { isolating, readTexts, renderTexts, SEEN } from "./render.js";

/**
 * Builds `programs` into one chart and renders it once for each of `runs`: a Helm, a values file and the numbers of
 * the programs to judge. It gives a verdict for each pair: "right", "skipped", or what went wrong.
 */
export function judge(checkout, trial, programs, runs) {
  const verdicts = [];
  const charts = [];
  const values = checkout.values(trial.shape);
  const build = (ids) => {
    const some = new Map(ids.map((id) => [id, programs.get(id)]));
    charts.push({ ids: new Set(ids), files: checkout.files(trial, some, values) });
  };
  const refuse = (id, error) => {
    const run = runs.find(({ ids }) => ids.includes(id));
    verdicts.push({ ...run, id, outcome: "does not build", actual: error.message });
  };
  isolating([...programs.keys()], build, refuse);

  const rendered = runs.flatMap((run) =>
    charts.flatMap((chart) => render(trial, programs, chart, run, verdicts)),
  );
  const data = readTexts(
    runs[0].helm,
    rendered.flatMap(({ texts }) => texts),
  );
  for (const { texts, expected, ...pair } of rendered) {
    const actual = texts.map((text) => data.get(text));
    if (matches(expected, actual)) verdicts.push({ ...pair, outcome: "right" });
    else if (matches(expected, actual, true))
      verdicts.push({ ...pair, outcome: "skipped", reason: "a last string's end" });
    else
      verdicts.push({
        ...pair,
        outcome: "wrong render",
        expected: describe(expected),
        actual: JSON.stringify(actual),
      });
  }
  return verdicts.map((verdict) => ({ ...verdict, trial, program: programs.get(verdict.id) }));
}

/** The pairs of one run, each with what it should give and Helm's text. Those that have neither get their verdict. */
function render(trial, programs, chart, run, verdicts) {
  const coalesced = coalesce(trial.shape, run.values);
  const values = declared(coalesced, trial.shape);
  const pairs = new Map();
  const stops = [];
  for (const id of run.ids.filter((one) => chart.ids.has(one))) {
    try {
      pairs.set(id, {
        ...run,
        id,
        ...meaningOf(programs.get(id), values),
      });
    } catch (cause) {
      if (cause instanceof Stop && cause.certain) stops.push(id);
      else if (cause instanceof Stop)
        verdicts.push({ ...run, id, outcome: "skipped", reason: "required() stops the render" });
      else if (cause instanceof Unspecified)
        verdicts.push({ ...run, id, outcome: "skipped", reason: cause.reason });
      else
        throw new Error(`The evaluator failed on seed ${trial.seed}:\n${programSource(programs.get(id))}`, {
          cause,
        });
    }
  }

  const rendered = [];
  let { files } = chart;
  const attempt = (ids) => {
    try {
      return renderTexts(files, ids, run);
    } catch (error) {
      if (!/specifications of the schema/.test(error.message) || !files["values.schema.json"]) throw error;
      verdicts.push({ ...run, outcome: "values refused", actual: error.message });
      files = mapValues(files, (text, path) => (path.endsWith("values.schema.json") ? undefined : text));
      return attempt(ids);
    }
  };
  const work = (ids) => {
    const texts = attempt(ids);
    const seen = JSON.parse(Buffer.from(texts.get(SEEN)[0].slice("json:".length), "base64").toString());
    const differing = Object.keys(coalesced).filter(
      (key) => !isDeepStrictEqual(bare(seen[key]), bare(coalesced[key])),
    );
    if (differing.length === 0)
      return rendered.push(...ids.map((id) => ({ ...pairs.get(id), texts: texts.get(id) })));
    const [expected, actual] = [coalesced, seen].map((side) => JSON.stringify(side[differing[0]]));
    return verdicts.push({ ...run, outcome: "other values", keys: differing.slice(0, 1), expected, actual });
  };
  const fail = (id, error) =>
    verdicts.push({
      ...pairs.get(id),
      outcome: "Helm fails",
      expected: describe(pairs.get(id).expected),
      actual: error.message,
    });
  isolating([...pairs.keys()], work, fail);
  // Helm stops at the first error, so each of these needs a run of its own.
  const checked = run.checksStop ? stops.splice(0, 1) : [];
  for (const id of checked) verdicts.push({ ...run, id, ...stopVerdict(() => attempt([id]).get(id)) });
  for (const id of stops)
    verdicts.push({ ...run, id, outcome: "skipped", reason: "required() stops the render" });
  return rendered;
}

function stopVerdict(texts) {
  const failure = { outcome: "does not stop", expected: "the message of required()" };
  try {
    return { ...failure, actual: JSON.stringify(texts()) };
  } catch ({ message }) {
    return message.includes(REQUIRED) ? { outcome: "right" } : { ...failure, actual: message };
  }
}

/** Data without its null entries. */
function bare(data) {
  if (Array.isArray(data)) return data.map(bare);
  return isMapping(data) ? mapValues(data, bare) : (data ?? undefined);
}
