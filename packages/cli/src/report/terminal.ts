import { isAbsolute, relative } from "node:path";
import { styleText } from "node:util";

type Style = "bold" | "dim" | "red" | "green" | "yellow" | "cyan";

/** Colours text for a stream that is a terminal, or under `FORCE_COLOR`, but never under `NO_COLOR`. */
export function paint(stream: NodeJS.WriteStream, style: Style, text: string): string {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  const wanted = FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : stream.isTTY && stream.hasColors();
  return wanted && !NO_COLOR ? styleText(style, text, { validateStream: false }) : text;
}

/** Says something to the user. Standard output is kept for what a command produces. */
export function say(message: string): void {
  process.stderr.write(`${message}\n`);
}

/** A file's name as the user would type it. */
export function shortName(file: string): string {
  return isAbsolute(file) ? relative(process.cwd(), file) || "." : file;
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
