import { originAt } from "@helmgen/core/internal";
import { decode, parse } from "@helmgen/from-values/internal";
import { type Fields, isRecord } from "../data.js";
import { TestingError } from "../errors.js";
import { readYaml } from "../read/yaml.js";

/** The mapping in a chart's YAML file, such as Chart.yaml. Like Helm 3, it reads UTF-16, and only the first document. */
export function readMapping(file: string, content: Uint8Array | undefined): Fields {
  const source = decode(content ?? "", file);
  const [{ data = {}, problems = [] } = {}] = readYaml(source.text);
  const error = problems.find(({ code }) => code === "INVALID_YAML");
  if (error) {
    // The importer's parser throws a message that names common mistakes, such as a no-break space.
    parse(source);
    throw new TestingError("INVALID_YAML", error.message, {
      origin: originAt(file, source.text, error.offset ?? 0),
    });
  }
  if (isRecord(data)) return data;
  throw new TestingError("INVALID_CHART", `${file} must hold a mapping, with a key and a colon on each line`);
}
