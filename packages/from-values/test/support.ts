import { stringify } from "@helmgen/core";
import { fromValues } from "../src/index.js";

export { dataOf } from "../src/data.js";

export const write = (tree, options = {}) => stringify(tree, { template: false, ...options });

export function warningsOf(source) {
  const warnings = [];
  fromValues(source, { onWarning: (warning) => warnings.push(warning) });
  return warnings;
}

/** Every comment of a file that has no `#` in its data. */
export const commentsIn = (text) => Array.from(text.matchAll(/#.*/g), ([comment]) => comment.trimEnd());

/** A file in every style that is kept. */
export const STYLES = `# A header

## @section Image
##
image:   # where from
    repository:  'example.org/web'
    "tag" : "1.10"
    #policy: Always

    pullSecrets:
      - first   # one

      # between

      # about the second
      -   name: second
          keys: [a, "b c", {k: 'v'}]
      -
        # inside
        name: third
      - # after the dash
        name: fourth
      - - 1
        - 2
      -
  # less indented
   
mode: 0755
big: 1_000
ratio: 1.50
flag: Yes
nothing:
tilde: ~
tagged: !!str 12
resources: {}
  # limits:
  #   cpu: 100m

  # requests: {}
annotations:
  # before the value
  {}
args:
- --one
- >-
  folded
  text
ports: [
  80,  # http
  # secure
  443
]
script: |   # a header comment
    line one

      line two
kept: |+
  text

digit: |2
     indented
  less
long: plain text
  that goes on
quoted: "one
  two"
base: &base
  size: &size 1Gi
  zones: &zones [a, b]
copy: *base
sizes: [*size, 2Gi]
zones:
  - *zones
empty: &empty
again: *empty
# The end
`;
