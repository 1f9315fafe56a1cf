import { stringify } from "@helmgen/core";
import { formatOrigin, shellWord } from "@helmgen/core/internal";
import type { Difference, DiffReport, Site } from "@helmgen/testing";
import { branchLines, placeOf } from "../check/print.js";
import { count, paint, shortName } from "../report/terminal.js";

const { stdout } = process;

type Age = "old" | "new";
type Paths = Readonly<Record<Age, string>>;

const AGES = ["old", "new"] as const;
const HEADINGS = {
  upgrade: ["The upgrade would fail or lose data", "red"],
  values: ["Values that worked no longer do", "red"],
  other: ["Other changes", "yellow"],
} as const;

/** The most lines of a value, characters of a line, and other places that are printed. */
const [LINES, WIDTH, PLACES] = [8, 160, 3];

/** Prints a report for people. */
export function printDiff(report: DiffReport, paths: Paths): void {
  const { differences, remarks } = report;
  const groups = Object.entries(HEADINGS).flatMap(([group, [title, colour]]) => {
    const own = differences.filter((difference) => difference.group === group);
    if (own.length === 0) return [];
    return [
      [paint(stdout, colour, `${title} (${own.length})`)],
      ...own.map((each) => differenceLines(each, paths, report.kubeVersion)),
    ];
  });
  const blocks = [
    ...groups,
    remarks.map(({ code, message }) => `note ${paint(stdout, "dim", `[${code}]`)} ${plain(message)}`),
    untriedLines(report, paths),
    summary(report),
  ];
  const texts = blocks.filter((lines) => lines.length > 0).map((lines) => lines.join("\n"));
  stdout.write(`${texts.join("\n\n")}\n`);
}

function differenceLines(difference: Difference, paths: Paths, kubeVersion: string | undefined): string[] {
  const { code, message, also, restarts } = difference;
  const subject = titleOf(difference);
  const args = shownArguments(difference).filter((arg) => arg !== `--kube-version=${kubeVersion}`);
  const details = [
    ...valueLines(difference),
    ...AGES.flatMap((age) => siteLines(difference, age, paths[age])),
    ...(also.length > 0 ? [`also: ${listed(also.map(titleOf))}`] : []),
    ...(restarts.length > 0 ? [`pods restart: ${listed(restarts)}`] : []),
    `with: ${plain(args.map(shellWord).join(" ")) || "the defaults"}`,
  ];
  return [
    `${paint(stdout, "dim", `[${code}]`)} ${plain(subject ? `${subject}: ${message}` : message)}`,
    ...details.map((line) => `  ${line}`),
  ];
}

function titleOf({ resource, field }: Difference["also"][number]): string {
  return [resource, field].filter(Boolean).join(" ");
}

function shownArguments({ args, scenario }: Difference): string[] {
  return args.map((arg, index) => (index === 0 && scenario.release ? `--name-template=${arg}` : arg));
}

function valueLines(difference: Difference): string[] {
  const values = AGES.map((age) => difference[age].value);
  // Texts are shown bare, unless quotes are what tells the two apart.
  const isBare = values.every(
    (value) => value === undefined || (typeof value === "string" && value.trim() !== ""),
  );
  const isSpacing = isBare && `${values[0]}`.trim() === `${values[1]}`.trim();
  const texts = values.map((value) => {
    if (value === undefined) return "";
    if (typeof value !== "object")
      return isBare && !isSpacing ? `${value}`.replace(/\n$/, "") : JSON.stringify(value);
    return stringify(value, { template: false }).trimEnd();
  }) as [string, string];
  // Of two long lines, the part that differs is shown.
  const shared = [...texts[0]].findIndex((letter, index) => letter !== texts[1][index]);
  const isLong = !texts[0].slice(0, shared).includes("\n") && shared > WIDTH - 40;
  return texts.flatMap((text, index) => {
    const lines = text === "" ? [] : (isLong ? `…${text.slice(shared - 40)}` : text).split("\n");
    const more = lines.length - LINES;
    return (more > 1 ? [...lines.slice(0, LINES), `… and ${more} more lines`] : lines).map((line) =>
      paint(stdout, index === 0 ? "red" : "green", `${index === 0 ? "-" : "+"} ${cut(line)}`),
    );
  });
}

/** A chart that has nothing there has no line worth showing. */
function siteLines(difference: Difference, age: Age, path: string): string[] {
  const { site, value } = difference[age];
  const isMissing = value === undefined && AGES.some((each) => difference[each].value !== undefined);
  if (!site || isMissing) return [];
  const place = ({ origin, ...rest }: Site): string =>
    paint(
      stdout,
      "cyan",
      origin ? formatOrigin({ ...origin, file: shortName(origin.file) }) : placeOf(rest, path),
    );
  const text = site.generated && !site.origin ? ` | ${cut(site.generated.text)}` : "";
  return [`${age}: ${place(site)}${text}`];
}

function listed(names: readonly string[]): string {
  const more = names.length - PLACES;
  return plain(more > 1 ? `${names.slice(0, PLACES).join(", ")}, and ${more} more` : names.join(", "));
}

function cut(line: string): string {
  return plain(line.length > WIDTH ? `${line.slice(0, WIDTH - 1)}…` : line);
}

/** A chart's text must not steer the terminal. */
function plain(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

/** The branches that were not compared. One that both charts have is listed once. */
function untriedLines(report: DiffReport, paths: Paths): string[] {
  const keyOf = ({ site, description }: DiffReport["new"]["branches"][number]): string =>
    site.template + description;
  const open = (age: Age) =>
    report[age].branches
      .filter(({ status }) => status === "missed" || status === "unsteerable")
      .map((branch) => ({ ...branch, status: "missed" as const }));
  const listedAlready = new Set(open("new").map(keyOf));
  return [
    ...branchLines("Not compared, so a change there would not show", open("new"), "missed", paths.new),
    ...branchLines(
      "Not compared, in the old chart",
      open("old").filter((branch) => !listedAlready.has(keyOf(branch))),
      "missed",
      paths.old,
    ),
  ];
}

function summary(report: DiffReport): string[] {
  const { differences, renders, kubeVersion } = report;
  const breaking = differences.filter(({ group }) => group !== "other").length;
  const verdict =
    differences.length === 0
      ? paint(stdout, "green", "no differences")
      : paint(
          stdout,
          breaking > 0 ? "red" : "yellow",
          `${count(differences.length, "difference")} (${breaking} breaking)`,
        );
  return [
    `${verdict} in ${count(renders, "render")}, for Kubernetes ${kubeVersion}`,
    ...AGES.map((age) => {
      const { chart, version, branches } = report[age];
      const total = (status: string): number => branches.filter((branch) => branch.status === status).length;
      const idle = total("impossible") > 0 ? ` (${total("impossible")} unreachable with any values)` : "";
      return `${age}: ${chart} ${version}, ${total("reached")} of ${branches.length} branches reached${idle}`;
    }),
  ];
}
