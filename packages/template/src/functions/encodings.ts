import { ANY, STRING } from "../model/types.js";
import type { Expr, Open, Ref } from "../typing/forms.js";
import type { Text } from "../typing/templated.js";
import { expose, listResult, type MapInput } from "./expose.js";
import { FROM_JSON, SHA256, TO_JSON } from "./primitives.js";

type Transform = (s: Text) => Expr<string>;
type Serializer = (given: unknown) => Expr<string>;
type MapParser = <T extends object = Record<string, Open>>(s: Text) => Ref<T>;
type ListParser = <T extends readonly unknown[] = Open[]>(s: Text) => Ref<T>;

const TEXT = { takes: ["text"], gives: STRING, form: "piped" } as const;
const ENCODING = { ...TEXT, search: { takesAnyText: true, encodes: true } } as const;
const SERIALIZER = { ...TEXT, takes: ["value"], search: { takesAnyText: true } } as const;
const LIST_PARSER = { ...TEXT, gives: listResult(ANY), search: { sample: "[]" } } as const;

/** In base64. */
export const b64enc: Transform = expose({ ...ENCODING, name: "b64enc" });

/** The text that base64 holds. As in Helm, bad input gives the text of an error, `illegal base64 data at…`, and the render goes on. */
export const b64dec: Transform = expose({
  ...TEXT,
  name: "b64dec",
  givesBytes: true,
  search: { sample: "c2FtcGxl" },
});

/** In base32. */
export const b32enc: Transform = expose({ ...ENCODING, name: "b32enc" });

/** The text that base32 holds. Bad input gives the text of an error. */
export const b32dec: Transform = expose({
  ...TEXT,
  name: "b32dec",
  givesBytes: true,
  search: { sample: "ONQW24DMMU======" },
});

/** Escaped for a URL's query. */
export const urlquery: Transform = expose({ ...ENCODING, name: "urlquery" });

/** Its SHA-1, in hex. */
export const sha1sum: Transform = expose({ ...ENCODING, name: "sha1sum" });

/** Its SHA-256, in hex. */
export const sha256sum: Transform = expose(SHA256);

/** Its SHA-512, in hex. It needs Helm 3.16. */
export const sha512sum: Transform = expose({ ...ENCODING, name: "sha512sum" });

/** Its Adler-32, in decimal. */
export const adler32sum: Transform = expose({ ...ENCODING, name: "adler32sum" });

/** As YAML text, without a final newline. As where a value is printed whole, a null that Helm passes on is kept. */
export const toYaml: Serializer = expose({ ...SERIALIZER, name: "toYaml" });

/** As JSON text, with `<`, `>` and `&` escaped. A declared key that is null is left out, here and in the two below. */
export const toJson: Serializer = expose({ ...TO_JSON, takesWhole: "print" });

/** As JSON text. */
export const toRawJson: Serializer = expose({ ...SERIALIZER, name: "toRawJson", takesWhole: "print" });

/** As indented JSON text. */
export const toPrettyJson: Serializer = expose({ ...SERIALIZER, name: "toPrettyJson", takesWhole: "print" });

/** As TOML text. As in Helm, a number from a values file comes out as a float: `4` gives `4.0`. */
export const toToml: (given: MapInput) => Expr<string> = expose({
  ...SERIALIZER,
  name: "toToml",
  takes: ["map"],
  seesGoTypes: true,
});

/** The map that YAML text holds. As in Helm, any other text gives `{ Error: message }`, and the render goes on. */
export const fromYaml: MapParser = expose({ ...FROM_JSON, name: "fromYaml" });

/** The list that YAML text holds. Any other text gives a list of the error's message. */
export const fromYamlArray: ListParser = expose({ ...LIST_PARSER, name: "fromYamlArray" });

/** The map that JSON text holds. Any other text, an empty one too, gives `{ Error: message }`. */
export const fromJson: MapParser = expose(FROM_JSON);

/** The list that JSON text holds. Any other text, an empty one too, gives a list of the error's message. */
export const fromJsonArray: ListParser = expose({ ...LIST_PARSER, name: "fromJsonArray" });
