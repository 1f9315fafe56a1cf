/** A named template that ships with this package, for what no single pipeline can do. */
export interface Helper {
  readonly name: string;
  readonly description: string;
  /** Its body, given the Go string that names it. */
  readonly source: (self: string) => string;
}

export const TO_TEXT: Helper = {
  name: "toText",
  description: "A value of any type as text. Null gives nothing, and a large number has no exponent.",
  source: () => `{{- if kindIs "string" . }}
{{- . }}
{{- else if not (kindIs "invalid" .) }}
{{- toJson . }}
{{- end }}`,
};

export const TO_TEXTS: Helper = {
  name: "toTexts",
  description: "The items of a list as texts, in JSON. A single value counts as a list of one.",
  source: () => `{{- $texts := list }}
{{- range ternary . (list .) (has (kindOf .) (list "slice" "map" "invalid")) }}
{{- $texts = append $texts (ternary (default "" .) (toJson .) (has (kindOf .) (list "string" "invalid"))) }}
{{- end }}
{{- toJson $texts }}`,
};

export const RENDER_STRINGS: Helper = {
  name: "renderStrings",
  description:
    "Runs tpl on each string and key of .value, and prints the result as the one item of a JSON list. " +
    "Running it on the whole as YAML would break actions that toYaml folds or quotes.",
  source: (self) => `{{- $result := .value }}
{{- if kindIs "string" .value }}
{{- $result = tpl .value .root }}
{{- else if kindIs "map" .value }}
{{- $result = dict }}
{{- range $key, $value := .value }}
{{- $_ := set $result (tpl $key $.root) (include ${self} (dict "root" $.root "value" $value) | fromJsonArray | first) }}
{{- end }}
{{- else if kindIs "slice" .value }}
{{- $result = list }}
{{- range $value := .value }}
{{- $result = append $result (include ${self} (dict "root" $.root "value" $value) | fromJsonArray | first) }}
{{- end }}
{{- end }}
{{- list $result | toJson }}`,
};

const removingNulls = (self: string): string => `{{- range $key, $value := . }}
{{- if kindIs "invalid" $value }}
{{- $_ := unset $ $key }}
{{- else if kindIs "map" $value }}
{{- $_ := include ${self} $value }}
{{- end }}
{{- end }}`;

export const WITHOUT_NULLS: Helper = {
  name: "toYaml",
  description: "A map as YAML, without its null entries at any depth. An empty one gives nothing.",
  source: (self) => `${removingNulls(self)}\n{{- with . }}{{ toYaml . }}{{ end }}`,
};

export const JSON_WITHOUT_NULLS: Helper = {
  name: "toJson",
  description: "A map as JSON, without its null entries at any depth.",
  source: (self) => `${removingNulls(self)}\n{{- toJson . }}`,
};

export const WITHOUT_NULL_KEYS: Helper = {
  name: "withoutNulls",
  description:
    "Prints .value as the one item of a JSON list, without its null entries that are named in .keys, at any depth.",
  source: (self) => `{{- $result := .value }}
{{- if kindIs "map" .value }}
{{- $result = dict }}
{{- range $key, $value := .value }}
{{- if not (and (kindIs "invalid" $value) (has $key $.keys)) }}
{{- $_ := set $result $key (include ${self} (dict "keys" $.keys "value" $value) | fromJsonArray | first) }}
{{- end }}
{{- end }}
{{- else if kindIs "slice" .value }}
{{- $result = list }}
{{- range $value := .value }}
{{- $result = append $result (include ${self} (dict "keys" $.keys "value" $value) | fromJsonArray | first) }}
{{- end }}
{{- end }}
{{- list $result | toJson }}`,
};
