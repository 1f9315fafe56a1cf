import { type Member, type Named, range, Unsupported } from "./tree.js";

/** Unicode's general categories: the short name, which is all that Helm 3 knows, and then the others. */
const CATEGORIES = `L Letter, Lu Uppercase_Letter, Ll Lowercase_Letter, Lt Titlecase_Letter, Lm Modifier_Letter,
  Lo Other_Letter, LC Cased_Letter, M Mark Combining_Mark, Mn Nonspacing_Mark, Mc Spacing_Mark, Me Enclosing_Mark,
  N Number, Nd Decimal_Number digit, Nl Letter_Number, No Other_Number, P Punctuation punct,
  Pc Connector_Punctuation, Pd Dash_Punctuation, Ps Open_Punctuation, Pe Close_Punctuation, Pi Initial_Punctuation,
  Pf Final_Punctuation, Po Other_Punctuation, S Symbol, Sm Math_Symbol, Sc Currency_Symbol, Sk Modifier_Symbol,
  So Other_Symbol, Z Separator, Zs Space_Separator, Zl Line_Separator, Zp Paragraph_Separator, C Other,
  Cc Control cntrl, Cf Format, Cs Surrogate, Co Private_Use, Any`;

/** The scripts of Unicode 13, which Helm 3.11 has, without those whose names have two words, which Helm 4.1 refuses. */
export const SCRIPTS = `Adlam Ahom Arabic Armenian Avestan Balinese Bamum Batak Bengali Bhaiksuki Bopomofo Brahmi
  Braille Buginese Buhid Carian Chakma Cham Cherokee Chorasmian Common Coptic Cuneiform Cypriot Cyrillic Deseret
  Devanagari Dogra Duployan Elbasan Elymaic Ethiopic Georgian Glagolitic Gothic Grantha Greek Gujarati Gurmukhi Han
  Hangul Hanunoo Hatran Hebrew Hiragana Inherited Javanese Kaithi Kannada Katakana Kharoshthi Khmer Khojki Khudawadi
  Lao Latin Lepcha Limbu Lisu Lycian Lydian Mahajani Makasar Malayalam Mandaic Manichaean Marchen Medefaidrin Miao
  Modi Mongolian Mro Multani Myanmar Nabataean Nandinagari Newa Nko Nushu Ogham Oriya Osage Osmanya Palmyrene
  Phoenician Rejang Runic Samaritan Saurashtra Sharada Shavian Siddham Sinhala Sogdian Soyombo Sundanese Syriac
  Tagalog Tagbanwa Takri Tamil Tangut Telugu Thaana Thai Tibetan Tifinagh Tirhuta Ugaritic Vai Wancho Yezidi Yi`;

/** Categories that Helm 3 lacks, or that Helm 4 defines otherwise, by their parts and by the parts of all the rest. */
const COMPOSITES: ReadonlyMap<string, readonly [inside: string, outside: string]> = new Map([
  ["LC", ["Lu Ll Lt", "Lm Lo M N P S Z Cc Cf Co"]],
  ["C", ["Cc Cf Co", "L M N P S Z"]],
]);

const words = (text: string): string[] => text.trim().split(/\s+/);
const property = (name: string, negated = false): Named => ({
  kind: "named",
  text: `\\${negated ? "P" : "p"}{${name}}`,
});

/** What `\p{name}` holds, or `\P{name}`, in words that every Helm knows. */
export function propertyMembers(name: string, negated: boolean): Member[] {
  if (name === "ASCII") return [negated ? range(0x80, 0x10ffff) : range(0, 0x7f)];
  const script = name.replace(/^(?:Script|sc)=/, "");
  if (words(SCRIPTS).includes(script)) return [property(script, negated)];

  const category = name.replace(/^(?:General_Category|gc)=/, "");
  const [short] =
    CATEGORIES.split(",")
      .map(words)
      .find((names) => names.includes(category)) ?? [];
  if (!short) {
    throw new Unsupported(
      `it has no \\p{${name}}; it knows categories such as \\p{L}, and the scripts whose full name is one word, such as \\p{Script=Greek}`,
    );
  }
  const parts = COMPOSITES.get(short)?.[negated ? 1 : 0];
  return parts ? words(parts).map((part) => property(part)) : [property(short, negated)];
}
