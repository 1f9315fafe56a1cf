import { Composer, type CST, type Document, type ErrorCode } from "yaml";
import type { Source } from "./source.js";

const OPTIONS = {
  schema: "failsafe",
  resolveKnownTags: false,
  keepSourceTokens: true,
  strict: false,
  uniqueKeys: false,
} as const;

type OnError = (at: unknown, code: ErrorCode, message: string, isWarning?: boolean) => void;

/** The documents that tokens make. Of the errors within them, only the first that Helm shares is kept. */
export function compose({ text }: Source, tokens: readonly CST.Token[]): Document.Parsed[] {
  const composer = new Composer(OPTIONS);
  // The composer has no option for this. It makes an `Error` for every fault and tag, and a file can have millions.
  const hooks = composer as unknown as { onError: OnError };
  const report = hooks.onError;
  let found = false;
  hooks.onError = (at, code, message, isWarning) => {
    if (found || isWarning || isFineInHelm(text, at, code, message)) return;
    found = true;
    report(at, code, message);
  };
  return [...composer.compose(tokens, true, text.length)];
}

/** Helm knows the escape `\'`, and needs no space between a bracket or comma and a comment. */
function isFineInHelm(text: string, at: unknown, code: ErrorCode, message: string): boolean {
  if (code === "MISSING_CHAR") return message.startsWith("Comments must be separated");
  return code === "BAD_DQ_ESCAPE" && typeof at === "number" && text.startsWith("\\'", at);
}
