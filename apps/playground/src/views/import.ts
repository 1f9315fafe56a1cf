import { VALUES_EXAMPLE } from "../examples.js";
import { find } from "../page/dom.js";
import type { Runner } from "../run/runner.js";
import { conversion } from "./conversion.js";

const FILE = "values.yaml";

/** "Import values": a values.yaml on one side, and its TypeScript and schema on the other. */
export function importView(root: HTMLElement, runner: Runner): void {
  const input = conversion(root, runner, (jobs, sources) => jobs.importValues(sources[FILE] ?? ""));

  async function openFile(file: File): Promise<void> {
    try {
      input.open({ [FILE]: decode(new Uint8Array(await file.arrayBuffer())) });
    } catch {
      input.report([{ severity: "error", message: `${file.name} cannot be read as UTF-8 or UTF-16 text` }]);
    }
  }
  onFile(root, openFile);
  input.open({ [FILE]: VALUES_EXAMPLE });
}

/** Calls `use` with a file that is chosen in `root`, or dropped on it. */
function onFile(root: HTMLElement, use: (file: File) => void): void {
  const picker = find<HTMLInputElement>("input[type=file]", root);
  find(".toolbar button", root).addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => {
    const [file] = picker.files ?? [];
    if (file) use(file);
    // Or the same file, once changed on disk, could not be chosen again.
    picker.value = "";
  });

  const drop = (event: DragEvent): void => {
    const [file] = event.dataTransfer?.files ?? [];
    if (!file) return;
    event.preventDefault();
    event.stopPropagation();
    use(file);
  };
  root.addEventListener("dragover", (event) => event.preventDefault());
  // Before the editor, which would insert the file into the text that is there.
  root.addEventListener("drop", drop, { capture: true });
}

/** Helm reads UTF-8, and UTF-16 after a byte order mark. */
function decode(bytes: Uint8Array): string {
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  return new TextDecoder(encoding ?? "utf-8", { fatal: true }).decode(bytes);
}
