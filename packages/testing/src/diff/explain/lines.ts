import { isBranch, isDefinition, walk } from "@helmgen/template/internal";
import type { SyntaxNode } from "@helmgen/template/syntax";
import { CRD } from "../../check/given.js";
import { readFailure } from "../../helm/failure.js";
import type { Scenario } from "../../helm/scenario.js";
import { fileNamed } from "../../subject/chart.js";
import type { Site } from "../../trace/source-map.js";
import type { Line } from "../../written/lines.js";
import type { Side } from "../charts/side.js";
import { NOTES, NOTES_FILE } from "../charts/view.js";
import type { Change } from "../compare/changes.js";
import type { Age, Version } from "../report.js";
import { SCHEMA_FILE } from "../search/schemas.js";
import { NOWHERE } from "./findings.js";

/** What one chart has at a change, and the line that made it. */
export async function versionOf(side: Side, age: Age, change: Change, scenario: Scenario): Promise<Version> {
  const { tracer } = side.prepared;
  const { chart } = side.subject;
  const [resource, value] = [change.pair[age], change[age]];
  const template = fileNamed(chart, (resource ?? change.resource).template);
  if (!resource) return { ...NOWHERE, templates: chart.files.has(template) ? [template] : [] };

  const { document, field } = resource;
  const path = [...field.path, ...(change.steps.length > 0 ? change.paths[age] : ["kind"])];
  if (CRD.test(template)) {
    const line = document.text.slice(0, document.offsetOf(path)).split("\n").length;
    return { ...NOWHERE, value, site: tracer.ofLine(template, line), templates: [template] };
  }
  const line = change.of === "lines" ? (`${value ?? ""}`.trim().split("\n")[0] ?? "") : "";
  const found = await tracer.ofField(
    document,
    path,
    scenario,
    template === NOTES ? JSON.stringify(line).slice(1, -1) : line,
  );
  const site = found.template === NOTES_FILE ? tracer.ofLine(NOTES) : found;
  return {
    value,
    site: side.located(site),
    templates: [template],
    namedTemplates: namedTemplatesAt(side, site),
  };
}

/** Where a chart refuses a scenario. */
export async function refusalOf(side: Side, message: string, scenario: Scenario): Promise<Version> {
  const { cause, frames } = readFailure(message);
  if (cause === "schema")
    return { ...NOWHERE, site: { template: SCHEMA_FILE, path: [] }, templates: [SCHEMA_FILE] };
  const site = await side.prepared.tracer.ofError(message, scenario);
  return {
    value: undefined,
    site: site && side.located(site),
    templates: frames.slice(-1).map(({ template }) => fileNamed(side.subject.chart, template)),
    namedTemplates: site ? namedTemplatesAt(side, site) : [],
  };
}

/** What the search knows of a site's line, and of the line that calls it. */
export function linesAt({ prepared }: Side, site: Site | undefined): Line[] {
  return [site, site?.caller].flatMap((each) =>
    each?.generated ? prepared.reading.lineAt(each.template, each.generated.line) : [],
  );
}

function namedTemplatesAt(side: Side, site: Site): string[] {
  const { sources } = side.prepared.reading;
  const nodes = [site, site.caller].flatMap((each) => {
    const file = each && sources.files.get(each.template);
    if (!file || !each.generated) return [];
    const lines = file.text.split("\n").slice(0, each.generated.line);
    const end = lines.join("\n").length;
    const start = end - (lines.at(-1) ?? "").length;
    const isOnLine = ({ position }: SyntaxNode): boolean =>
      !position || (position.start <= end && start < position.end);
    return [...walk(file.tree, isOnLine)].filter(isOnLine);
  });
  const code = nodes.flatMap((node): SyntaxNode[] => {
    if (isBranch(node)) return [node, ...node.elses].flatMap(({ pipe }) => pipe ?? []);
    return node.kind === "action" || node.kind === "template" ? [node] : [];
  });
  return [
    ...new Set([...nodes.filter(isDefinition), ...sources.called(code, [])].map(({ name }) => name.value)),
  ];
}
