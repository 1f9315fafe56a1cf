import { array, type Code, object, string } from "@helmgen/from-values/internal";
import { isRecord } from "@helmgen/template/internal";

/** Data as source code. An entry that is `undefined` is left out. */
export function literal(data: unknown): Code {
  if (Array.isArray(data))
    return array(
      data.map((item) => ({ value: literal(item) })),
      false,
    );
  if (!isRecord(data)) return typeof data === "string" ? string(data) : String(data);
  const entries = Object.entries(data).filter(([, value]) => value !== undefined);
  return object(entries.map(([name, value]) => ({ name, value: literal(value) })));
}
