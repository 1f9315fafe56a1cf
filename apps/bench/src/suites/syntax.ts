import { parse, print } from "@helmgen/template/syntax";
import { type Figure, race, type Suite } from "../measure.js";

const MANIFEST = `{{- /* One port for each entry. */}}
{{- range $name, $port := .Values.ports }}
- name: {{ printf "%s-%d" $name (int $port.number) | trunc 15 | quote }}
  {{- with ($.Values.service).protocol }}
  protocol: {{ . }}
  {{- else }}
  protocol: TCP
  {{- end }}
{{- end }}
`;

/** Templates of about `size` characters, each long in another way. */
const SHAPES: Record<string, (size: number) => string> = {
  "a manifest": (size) => fill(MANIFEST, size),
  "one line of actions": (size) => fill("{{ .a }}, ", size),
  "a chain of else if": (size) => `{{ if .a }}${fill("{{ else if .b }}c", size)}{{ end }}`,
  "one pipeline": (size) => `{{ .a${fill(' | f (g 1.5) "\\n"', size)} }}`,
};

function fill(sample: string, size: number): string {
  return sample.repeat(size / sample.length);
}

function growth<Input>(name: string, task: (input: Input) => unknown, make: (size: number) => Input): Figure {
  // Ten small inputs are as much as a large one, so neither task gains from the processor's cache.
  const small = Array.from({ length: 10 }, () => make(100_000));
  const large = make(1_000_000);
  const time = race(
    { tenSmall: () => small.map((input) => task(input)), large: () => task(large) },
    { rounds: 7, warmUp: 1 },
  );
  return {
    name: `${name}: time for 1 MB against 100 kB`,
    value: time.large / (time.tenSmall / 10),
    atMost: 20,
  };
}

export const suite: Suite = () =>
  Object.entries(SHAPES).flatMap(([name, make]) => [
    growth(`parse, ${name}`, parse, make),
    growth(`print, ${name}`, print, (size) => parse(make(size))),
  ]);
