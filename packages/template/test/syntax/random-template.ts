// Random template text: mostly right, with literals that are often wrong, and then damaged in a place or two.

const words = (text) => text.split(" ");
const FUNCTIONS = words("print and not list now");
const NAMES = words(". $ $x $é .a .a.b ._ .é.名 .a1 .٣ .if $.a $x.a nil true false");
const DIGITS = words("0 0 1 1 7 8 9 _ . . e E e+ e- p p- P+ i i + - a f x 00 1_0 308 309 1023 1024");
const NUMBER_STARTS = words("0 1 9 . .5 0x 0X 0x1 0o 0O 0b 0B - + -0x 1e 0x1p 1+ 1.5-");
const LIMITS = words(
  "9223372036854775807 9223372036854775808 9223372036854775809 18446744073709551615 18446744073709551616 " +
    "0xffffffffffffffff 0x10000000000000000 1.7976931348623157e308 1.7976931348623159e308 0x1.fp1023 1e-999",
);
const ESCAPES = words(
  String.raw`\n \a \v \\ \" \' \0 \8 \e \/ \101 \377 \400 \x4 \x41 \xff \u00e9 \u00e \ud800 \U0001F600 \U00110000`,
);
const CHARACTERS = [...ESCAPES, ...words("a a a a a a é 😀 }} {{ */ ' \" `"), " ", "\n", "\r", "\t"];
const SPACES = [" ", " ", " ", " ", " ", " ", "  ", "\t", "\n", "\r\n"];
const TEXTS = ["", "", " ", "\n", "a: ", "}}", "{ ", "-", "\u0085", "\u00a0", "\ufeff", "/*"];
const DAMAGE = [
  ...words("{{ }} {{- -}} { } - ( ) | , := = : . $ $x .a \" ' ` \\ /* */ 1 _ # if else end with range break"),
  ...["{{end}}", "{{else}}", "{{else if 1}}", "{{else with 1}}", "{{break}}", "{{continue}}", "$x, "],
  ...[" ", " ", "\n", "\f", "\0", "\u00a0", "\u0301", "²", "😀"],
];

export function randomNumber(random) {
  if (random.chance(0.1)) return random.pick(["", "-", "+"]) + random.pick(LIMITS);
  return random.pick(NUMBER_STARTS) + random.many(0, 4, () => random.pick(DIGITS)).join("");
}

export function randomQuoted(random, quote = random.pick(['"', '"', "`", "'"])) {
  const length = quote === "'" && random.chance(0.8) ? 1 : random.int(0, 3);
  return quote + random.many(length, length, () => random.pick(CHARACTERS)).join("") + quote;
}

export function randomTemplate(random) {
  if (random.chance(0.3)) return `{{ ${random.pick([randomNumber, randomNumber, randomQuoted])(random)} }}`;
  const space = () => random.pick(SPACES);
  const gap = () => (random.chance() ? "" : space());
  const open = () => (random.chance(0.3) ? `{{-${space()}` : "{{");
  const close = () => (random.chance(0.3) ? `${space()}-}}` : "}}");
  const action = (...parts) => open() + gap() + parts.join(space()) + gap() + close();
  const name = () => random.pick(['"a"', "`a`", '"\\x61"', '"b"']);

  const operand = (depth) => {
    if (depth > 0 && random.chance(0.2))
      return `(${gap()}${pipeline(depth - 1)}${gap()})${random.pick(["", ".a"])}`;
    if (random.chance(0.04)) return random.pick([randomNumber, randomQuoted])(random);
    return random.pick([...NAMES, ...FUNCTIONS, "1", "-2.5", '"s"', "`r`", "'c'", "now.Year"]);
  };
  const pipeline = (depth = 2) => {
    const command = (index) => [
      index > 0 && random.chance(0.9) ? random.pick(FUNCTIONS) : operand(depth),
      ...random.many(0, 1, () => operand(depth)),
    ];
    const declaration = random.chance(0.15) ? `$x${random.pick([":=", " := ", " = ", " ="])}` : "";
    return declaration + random.many(1, 2, (index) => command(index).join(space())).join(`${gap()}|${gap()}`);
  };

  const list = (depth, inLoop) =>
    random.many(depth === 2 ? 1 : 0, 2, () => statement(depth, inLoop)).join("");
  const statement = (depth, inLoop) => {
    const kinds = ["text", "comment", "action", "template", ...(inLoop ? ["break", "continue"] : [])];
    const blocks =
      depth > 0 ? ["if", "with", "range", "block", ...(depth === 2 ? ["define", "define"] : [])] : [];
    const kind = random.pick([...kinds, ...blocks]);
    if (kind === "text") return random.pick(TEXTS);
    if (kind === "comment") return `${open()}/*${random.pick(TEXTS)}*/${close()}`;
    if (kind === "action") return action(pipeline());
    if (kind === "template") return action(kind, name(), ...random.many(0, 1, () => pipeline()));
    if (kind === "break" || kind === "continue") return action(kind);
    if (kind === "define") return action(kind, name()) + list(depth - 1, false) + action("end");
    if (kind === "block") return action(kind, name(), "$") + list(depth - 1, inLoop) + action("end");
    const variables = kind === "range" && random.chance() ? [`$x${gap()},${gap()}$é := .a`] : [pipeline(1)];
    const chain = random.many(0, kind === "range" ? 0 : 1, () => action("else", kind, pipeline(0)));
    const elses = [...chain, ...random.many(0, 1, () => action("else"))];
    const mayBreak = inLoop || kind === "range";
    const arms = [action(kind, ...variables), ...elses].map((arm) => arm + list(depth - 1, mayBreak));
    return arms.join("") + action("end");
  };

  const characters = [...list(2, false)];
  for (let count = random.pick([0, 0, 1, 1, 1, 2]); count > 0; count--)
    characters.splice(
      random.int(0, characters.length),
      random.int(0, 2),
      random.chance(0.7) ? random.pick(DAMAGE) : "",
    );
  return `{{$x := 1}}{{$é := 1}}${characters.join("")}`;
}
