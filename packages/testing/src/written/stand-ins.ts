import type { ChartFiles } from "@helmgen/chart";
import { HelmgenError } from "@helmgen/core";
import { childrenOf } from "@helmgen/template/internal";
import { parse, type SyntaxNode } from "@helmgen/template/syntax";
import { remember } from "../data.js";
import { textOf } from "../trace/source-map.js";
import { TEMPLATE } from "./read-chart.js";

// Some functions give something else at each render. In the copies that are compared, each such call goes to a named
// template that always gives the same for the same arguments. So a password does not differ from itself, while a longer
// password, a certificate for another host, or a change in the text around either, still shows.

/** The named templates that stand in for those functions. */
export const STAND_INS_FILE = "templates/_helmgen-stand-ins.tpl";

/** Gives the body of a named template, whose dot is the list of arguments. `round` tells one release from the next. */
type StandIn = (round: number) => string;

const characters =
  (...words: [string, string]): StandIn =>
  (round) =>
    `{{ repeat (first .) "${words[round]}" | trunc (first .) }}`;
/** Like the real functions, it fails on what is no string. */
const digest: StandIn = (round) =>
  `{{ range . }}{{ $_ := trim . }}{{ end }}{{ list ${round} . | toJson | sha256sum | trunc 53 }}`;
const pem = (label: string, round: number): string =>
  `(printf "-----BEGIN ${label}-----\\nrandom${round} for %s\\n-----END ${label}-----\\n" (toJson $subject))`;
/** `days` is the place of the argument that must be an integer. What follows it are keys and signers. */
const certificate =
  (days: number): StandIn =>
  (round) =>
    `{{ $_ := repeat (index . ${days}) "" }}{{ $subject := list }}` +
    `{{ range slice . 0 ${days + 1} }}{{ $subject = append $subject (default "" .) }}{{ end }}` +
    `{{ dict "Cert" ${pem("CERTIFICATE", round)} "Key" ${pem("PRIVATE KEY", round)} | toJson }}`;

/** Each with what turns its text into the function's result. */
const STAND_INS = new Map<string, readonly [StandIn, string?]>([
  ["randAlphaNum", [characters("random0", "other1")]],
  ["randAlpha", [characters("random", "other")]],
  ["randAscii", [characters("random-", "other-")]],
  ["randNumeric", [characters("1234567890", "9876543210")]],
  ["randBytes", [(round) => `{{ repeat (first .) "${round}" | b64enc }}`]],
  ["randInt", [(round) => `{{ sub (last .) ${round + 1} }}`, "atoi"]],
  ["uuidv4", [(round) => `${round}0000000-0000-4000-8000-000000000000`]],
  ["shuffle", [() => "{{ first . }}"]],
  ["htpasswd", [(round) => `{{ first . }}:$2a$10$${digest(round)}`]],
  ["bcrypt", [(round) => `$2a$10$${digest(round)}`]],
  [
    "now",
    [
      (round) => `200${round}-0${round + 1}-0${round + 1} 0${round}:0${round}:0${round}`,
      'toDate "2006-01-02 15:04:05"',
    ],
  ],
  ["genPrivateKey", [(round) => `{{ $subject := . }}{{ ${pem("PRIVATE KEY", round)} }}`]],
  ...["genCA", "genCAWithKey"].map((name) => [name, [certificate(1), "fromJson"]] as const),
  ...["genSelfSignedCert", "genSelfSignedCertWithKey", "genSignedCert", "genSignedCertWithKey"].map(
    (name) => [name, [certificate(3), "fromJson"]] as const,
  ),
  // Go gives the entries of a map in any order.
  [
    "values",
    [
      () => "{{ $all := list }}{{ range first . }}{{ $all = append $all . }}{{ end }}{{ toJson $all }}",
      "fromJsonArray",
    ],
  ],
]);

const REVISION = "Revision";
const MAY_DRAW = new RegExp(
  `(?<![.\\w$])(?:keys|${[...STAND_INS.keys()].join("|")})\\b(?![.:])|\\.${REVISION}\\b`,
);

/** The content of `STAND_INS_FILE`: 0 for the release that is compared, and 1 for another. */
export function standIns(round: 0 | 1): Uint8Array {
  const bodies = [...STAND_INS].map(([name, [body]]) => [name, body(round)] as const);
  return Buffer.from(
    [...bodies, [REVISION, round + 1]]
      .map(([name, body]) => `{{ define "helmgen-${name}" }}${body}{{ end }}`)
      .join("\n"),
  );
}

/** The functions that make a key or a password's hash, each of which takes longer than most charts do to render. */
const SLOW = /^(?:gen|bcrypt|htpasswd)/;

/** A chart that renders as fast as it would without those functions. If it calls none, it is the same object. */
export function withoutSlowCalls(files: ChartFiles): ChartFiles {
  const quick = withStandIns(SLOW)(files);
  const isSame = [...quick].every(([path, content]) => content === files.get(path));
  return isSame ? files : new Map([[STAND_INS_FILE, standIns(0)], ...quick]);
}

/** Gives a function that points a chart's calls of `names` at the stand-ins. Every line stays where it is. */
export function withStandIns(names = /^/): (files: ChartFiles) => ChartFiles {
  const known = new Map<string, string>();
  return (files) =>
    new Map(
      [...files].map(([path, content]) => {
        const text = TEMPLATE.test(path) && !path.includes("!helmgen") ? textOf(content) : "";
        const changed = MAY_DRAW.test(text) ? remember(known, text, () => rewritten(text, names)) : text;
        return [path, changed === text ? content : changed];
      }),
    );
}

function rewritten(source: string, names: RegExp): string {
  const call = (name: string, args: readonly string[]): string | undefined => {
    if (!names.test(name)) return undefined;
    if (name === "keys") return `${["keys", ...args].join(" ")} | sortAlpha`;
    const [standIn, reader] = STAND_INS.get(name) ?? [];
    // A piped argument becomes the last item of the list.
    return (
      standIn && [["list", ...args].join(" "), `include "helmgen-${name}"`, reader ?? []].flat().join(" | ")
    );
  };
  const text = (node: SyntaxNode): string => {
    const [head, ...args] = node.kind === "command" ? node.args : [];
    const isDrawn = head?.kind === "identifier" && call(head.name, []) !== undefined;
    if (isDrawn) return call(head.name, args.map(text)) as string;
    if (node.kind === "identifier" && STAND_INS.has(node.name) && names.test(node.name))
      return `(${call(node.name, [])})`;
    if (names.test(REVISION) && "fields" in node && node.fields.slice(-2).join() === `Release,${REVISION}`)
      return `(include "helmgen-${REVISION}" 0 | atoi)`;

    let [result, offset] = ["", node.position?.start];
    for (const child of childrenOf(node)) {
      result += source.slice(offset, child.position?.start) + text(child);
      offset = child.position?.end;
    }
    return result + source.slice(offset, node.position?.end);
  };
  try {
    return text(parse(source));
  } catch (error) {
    // Helm says what is wrong with it.
    if (error instanceof HelmgenError) return source;
    throw error;
  }
}
