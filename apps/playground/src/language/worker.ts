import { expose } from "comlink";
import ts from "typescript";
import type { Place, Problem, Sources } from "../model.js";
import { locate } from "./locate.js";
import { open } from "./project.js";

/** A position in one of the sources. */
export interface Cursor {
  readonly sources: Sources;
  readonly file: string;
  readonly offset: number;
}

/** What the compiler knows of a name. */
export interface Description {
  readonly signature: string;
  readonly documentation: string;
}

const language = {
  /** Syntax and type errors. */
  check(sources: Sources): Problem[] {
    const service = open(sources);
    return Object.keys(sources)
      .flatMap((name) => [
        ...service.getSyntacticDiagnostics(`/${name}`),
        ...service.getSemanticDiagnostics(`/${name}`),
      ])
      .map(({ file, start = 0, length, messageText }) => ({
        severity: "error",
        message: ts.flattenDiagnosticMessageText(messageText, "\n"),
        place: file && placeOf(file, start, length),
      }));
  },

  /** The same problems, with a line for those that have only a path. */
  place(sources: Sources, problems: readonly Problem[]): Problem[] {
    const program = open(sources).getProgram();
    const entry = program?.getSourceFile(`/${Object.keys(sources)[0]}`);
    return problems.map((problem) => {
      if (problem.place || !problem.path?.length || !program || !entry) return problem;
      const node = locate(entry, problem.path, program.getTypeChecker());
      return { ...problem, place: node && placeOf(node.getSourceFile(), node.getStart()) };
    });
  },

  complete({ sources, file, offset }: Cursor): ts.CompletionEntry[] {
    const options = { includeCompletionsWithInsertText: true };
    return open(sources).getCompletionsAtPosition(`/${file}`, offset, options)?.entries ?? [];
  },

  describeCompletion({ sources, file, offset }: Cursor, name: string): Description | undefined {
    const details = open(sources).getCompletionEntryDetails(
      `/${file}`,
      offset,
      name,
      {},
      undefined,
      {},
      undefined,
    );
    return details && describe(details);
  },

  describe({ sources, file, offset }: Cursor): Description | undefined {
    const info = open(sources).getQuickInfoAtPosition(`/${file}`, offset);
    return info && describe(info);
  },
};
export type Language = typeof language;

function placeOf(source: ts.SourceFile, offset: number, length?: number): Place {
  const { line, character } = source.getLineAndCharacterOfPosition(offset);
  return { file: source.fileName.slice(1), line: line + 1, column: character + 1, length };
}

function describe({
  displayParts,
  documentation,
}: Pick<ts.QuickInfo, "displayParts" | "documentation">): Description {
  return {
    signature: ts.displayPartsToString(displayParts),
    documentation: ts.displayPartsToString(documentation),
  };
}

expose(language);
