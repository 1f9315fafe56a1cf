import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { formatPath, HelmgenError, type Origin } from "@helmgen/core";
import { formatOrigin } from "@helmgen/core/internal";
import { CliError } from "../errors.js";
import { paint, say, shortName } from "./terminal.js";

/** The options that every command has. */
export interface GlobalOptions {
  readonly stack?: boolean;
}

/** Shows the cause of an error and the line that it points to. */
export function reportError(error: unknown, { stack }: GlobalOptions): void {
  const fault = error instanceof HelmgenError ? error : unexpected(error);
  report(paint(process.stderr, "red", "error"), fault);
  if (stack) say(`\n${inspect(error, { depth: 5 })}`);
}

export function reportWarning(warning: HelmgenError): void {
  report(paint(process.stderr, "yellow", "warning"), warning);
}

function unexpected(error: unknown): HelmgenError {
  const reason = error instanceof Error ? error.message : inspect(error);
  return new CliError("UNEXPECTED", `${reason}\nAdd --stack to see where it came from.`);
}

function report(label: string, { code, path, reason, origin }: HelmgenError): void {
  const cause = [formatPath(path), reason].filter(Boolean).join(": ");
  say(`${label} ${paint(process.stderr, "dim", `[${code}]`)} ${cause}`);
  if (origin) say(excerpt(origin, process.stderr).join("\n"));
}

/** Characters of a long line that are shown on either side of the column. */
const REACH = 100;

export function excerpt({ file, line, column }: Origin, stream: NodeJS.WriteStream): string[] {
  const place = formatOrigin({ file: shortName(file), line, column });
  const heading = `  at ${paint(stream, "cyan", place)}`;
  const whole = readLine(file, line);
  if (!whole) return [heading];

  const offset = (column ?? 1) - 1;
  const start = Math.max(0, offset - REACH);
  const source = `  ${line} | ${whole.slice(start, offset + REACH).replace(/[^\t\P{Cc}]/gu, " ")}`;
  if (!column) return [heading, source];
  const margin = `  ${" ".repeat(`${line}`.length)} | ${whole.slice(start, offset).replace(/[^\t]/g, " ")}`;
  return [heading, source, margin + paint(stream, "red", "^")];
}

function readLine(file: string, line: number): string | undefined {
  try {
    const text = new TextDecoder("utf-8", { fatal: true }).decode(readFileSync(file));
    return text.split(/\r\n?|\n/)[line - 1];
  } catch {
    return undefined;
  }
}
