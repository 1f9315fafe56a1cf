import { isUtf8 } from "node:buffer";
import { originAt } from "@helmgen/core/internal";
import { type Fields, isRecord } from "../data.js";
import { TestingError } from "../errors.js";
import { readYaml } from "../read/yaml.js";

/** The mapping in a chart's YAML file, such as Chart.yaml. Like Helm 3, it reads UTF-16, and only the first document. */
export function readMapping(file: string, content: Uint8Array | undefined): Fields {
  const text = decode(file, content ?? new Uint8Array()).replace(/\r\n?/g, "\n");
  const [{ data = {}, problems = [] } = {}] = readYaml(text);
  const error = problems.find(({ code }) => code === "INVALID_YAML");
  if (error)
    throw new TestingError("INVALID_YAML", error.message, {
      origin: originAt(file, text, error.offset ?? 0),
    });
  if (isRecord(data)) return data;
  throw new TestingError("INVALID_CHART", `${file} must hold a mapping, with a key and a colon on each line`);
}

function decode(file: string, bytes: Uint8Array): string {
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()] ?? "utf-8";
  const text = new TextDecoder(encoding).decode(bytes);
  const isDecoded = encoding !== "utf-8" || isUtf8(bytes);
  const offset = text.indexOf(isDecoded ? "\0" : "\uFFFD");
  if (offset < 0) return text;
  throw new TestingError(
    "INVALID_YAML",
    "this is not UTF-8, so Helm cannot read it; save the file as UTF-8",
    {
      origin: originAt(file, text, offset),
    },
  );
}
