import { pathFault } from "../paths.js";
import { matching, type Rule } from "./rules.js";

const NUMBER = "(?:0|[1-9]\\d*)";
const dotted = (part: string): string => `${part}(?:\\.${part})*`;
const BUILD = `(?:\\+${dotted("[\\da-z-]+")})?`;
const PRERELEASE = `(?:-${dotted(`(?:${NUMBER}|\\d*[a-z-][\\da-z-]*)`)})?`;

/** Helm 3 takes `v1.2` too, but Helm 4's `lint --strict` does not. Both want more than 0.0.0-0. */
export const version: Rule = matching(
  new RegExp(`^(?!0\\.0\\.0-0(?:\\+|$))${NUMBER}\\.${NUMBER}\\.${NUMBER}${PRERELEASE}${BUILD}$`, "i"),
  'a SemVer 2 version such as "1.0.0"',
);

export const looseVersion: Rule = matching(
  new RegExp(`^v?\\d+(?:\\.\\d+){0,2}(?:-${dotted("[\\da-z-]+")})?${BUILD}$`, "i"),
  'a version such as "1.0.0" or "v1.2"',
);

// Helm's ranges are not npm's: they have commas, != and =>.
const PARTIAL = `v?(?:\\d+|[x*])(?:\\.(?:\\d+|[x*])){0,2}${PRERELEASE}${BUILD}`;
const BOUND = `(?:${PARTIAL}\\s+-\\s+${PARTIAL}|(?:(?:[=<>~^]|[!<>]=|=[<>]|~>)\\s*)?${PARTIAL})`;
const BOUNDS = new RegExp(`^${BOUND}(?:(?:\\s*,\\s*|\\s+)${BOUND})*$`, "i");

export const range: Rule = matching(
  { test: (text) => text.split("||").every((bounds) => BOUNDS.test(bounds.trim())) },
  'a version range such as "^1.2.0" or ">=1.29.0-0"',
);

/** The name is also that of the chart's folder, which Helm skips among subcharts if it starts with `_` or `.`. */
export const chartName: Rule = matching(
  { test: (text) => /^[^\s/_.][^\s/]*$/.test(text) && !pathFault(text) },
  'a name that can be a folder\'s, with no spaces and no leading "_" or ".", such as "my-app"',
);

export const alias: Rule = matching(/^[\w-]+$/, 'only letters, digits, "-" and "_"');

export const url: Rule = matching(
  { test: (text) => /^[a-z][\w+.-]*:(?!.*%(?![\da-f]{2}))[^\x00-\x1f]+$/i.test(text) && URL.canParse(text) },
  'a URL with its scheme, such as "https://example.org/web"',
);

export const website: Rule = matching(
  /^(?:(?:https?|ftp|wss?):\/\/)?(?:[^\s/@]+@)?[\p{L}\d]+(?:(?:[._]|-+)[\p{L}\d]+)*(?::\d{1,5})?(?:[/?#]\S*)?$/u,
  'a web address such as "https://example.org"',
);

export const email: Rule = matching(
  new RegExp(
    `^${dotted("[\\p{L}\\d!#$%&'*+/=?^_`{|}~-]+")}@(?:[\\p{L}\\d][\\p{L}\\d_-]*\\.)+\\p{L}[\\p{L}\\d-]*$`,
    "u",
  ),
  'an email address such as "team@example.org"',
);

/** One line of .helmignore. Helm cannot load a chart that has a line which it does not understand. */
export const ignorePattern: Rule = matching(
  /^(?:#.*|(?!.*\*\*)(?:[^[\\\r\n]|\\.|\[\^?(?:(?:[^\]\\-]|\\.)(?:-(?:[^\]\\-]|\\.))?)+\])*)$/,
  'a one-line pattern such as "*.bak", with no "**" and no open "["',
);
