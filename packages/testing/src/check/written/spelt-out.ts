import { getAt } from "../../data.js";
import type { Setting } from "./changes.js";
import type { Symptom } from "./renders.js";

/** Whether a symptom lies in a key, a literal or quotes that a template spells out, so that any value would show it. */
export function isSpeltOut({ problem, document }: Symptom, settings: readonly Setting[]): boolean {
  const { code, message, path, types = [] } = problem;
  if (!document) return /at <(?:"[^>]*"|\d+)>:\s+expected /.test(message);
  const given = JSON.stringify(settings);
  if (code === "UNKNOWN_FIELD" || code === "REPEATED_KEY") {
    // A made-up key with an action in it can have become any key, so it is known by what it holds.
    const isRendered = given.includes(`}}":${JSON.stringify(getAt(document.data, path))}`);
    return !isRendered && !given.includes(String(path.at(-1)));
  }

  const value = getAt(document.data, path);
  const takesNoText =
    types.length > 0 && types.every((type) => ["integer", "number", "boolean"].includes(type));
  const isQuoted = /^[^\n:]*: +["']\w/.test(document.text.slice(document.offsetOf(path)));
  // `toYaml` too puts quotes around text that looks like a number.
  return takesNoText && isQuoted && (/^s\d+$/.test(`${value}`) || !given.includes(JSON.stringify(value)));
}

/** Whether a name is a sample with more around it, which may be what is wrong. A render without the sample tells. */
export function isPartlySpeltOut({ problem: { code, path }, document }: Symptom): boolean {
  const isName = code === "INVALID_NAME" || code === "INVALID_LABEL";
  return isName && /^s\d+\W|\Ws\d+$/.test(`${getAt(document?.data, path)}`);
}
