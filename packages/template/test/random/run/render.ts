import { parseDocument } from "yaml";
import { RELEASE } from "../evaluator/functions.js";
import { isMapping } from "../shapes/data.js";

/** The number under which the values that Helm saw are rendered. */
export const SEEN = -1;

const SEEN_TEMPLATE = "json: {{ toJson .Values | b64enc }}\n";
const READER = `{{- range .Files.Get "texts.json" | fromJsonArray }}
# {{ fromYaml . | toJson | b64enc }}
{{- end }}
read: true
`;

/** Runs `work` on as many of `ids` as it can. Where it throws, `blame` is called with the id at fault. */
export function isolating(ids, work, blame) {
  if (ids.length === 0) return;
  try {
    work(ids);
  } catch (error) {
    const named = [...error.message.matchAll(/\bp(\d+)\.yaml/g)].map(([, id]) => Number(id));
    const culprit = ids.length === 1 ? ids[0] : named.find((id) => ids.includes(id));
    if (culprit !== undefined) blame(culprit, error);
    const half = ids.length >> 1;
    const parts =
      culprit === undefined ? [ids.slice(0, half), ids.slice(half)] : [ids.filter((id) => id !== culprit)];
    for (const part of parts) isolating(part, work, blame);
  }
}

/** The text of each document that Helm renders from the programs `ids`, by program. */
export function renderTexts(files, ids, { helm, values, usesSet }) {
  const wanted = new Set(ids.map((id) => `templates/p${id}.yaml`));
  const kept = Object.entries(files).filter(
    ([path]) => wanted.has(path) || !/^templates\/p\d+\.yaml$/.test(path),
  );
  const chart = { ...Object.fromEntries(kept), [`templates/p${SEEN}.yaml`]: SEEN_TEMPLATE };
  const texts = new Map([SEEN, ...ids].map((id) => [id, []]));
  const [, ...parts] = helm
    .template(chart, { values, release: RELEASE, args: usesSet ? setArguments(values) : [] })
    .split(/(?<=^|\n)---\n# Source: chart\/templates\/p/);
  for (const part of parts) {
    const text = part.slice(part.indexOf("\n") + 1);
    if (/^\s*[^\s#]/m.test(text)) texts.get(Number.parseInt(part, 10)).push(text);
  }
  return texts;
}

/** Gives the integers of a values file once more by `--set`, from which they are Go's integers and not its floats. */
function setArguments(data, path = "") {
  if (Number.isInteger(data)) return ["--set", `${path.slice(1)}=${data}`];
  if (Array.isArray(data)) return data.flatMap((item, index) => setArguments(item, `${path}[${index}]`));
  const entries = isMapping(data) ? Object.entries(data) : [];
  return entries.flatMap(([key, child]) => setArguments(child, `${path}.${key.replaceAll(".", "\\.")}`));
}

/** Helm's own reading of documents, by their text, in one run. One that repeats a key gives an `Error` key. */
export function readTexts(helm, texts) {
  const unique = [...new Set(texts)];
  if (unique.length === 0) return new Map();
  const output = helm.template({ "texts.json": JSON.stringify(unique), "templates/read.yaml": READER });
  const encoded = [...output.matchAll(/^# ([\w+/=]*)$/gm)].map(([, base64]) => base64);
  if (encoded.length !== unique.length)
    throw new Error(`Helm read ${encoded.length} of ${unique.length} documents.`);
  const read = (text, index) =>
    repeatsKey(text)
      ? { Error: `a key is repeated in\n${text}` }
      : JSON.parse(Buffer.from(encoded[index], "base64").toString());
  return new Map(unique.map((text, index) => [text, read(text, index)]));
}

const repeatsKey = (text) =>
  parseDocument(text, { schema: "failsafe" }).errors.some(({ code }) => code === "DUPLICATE_KEY");
