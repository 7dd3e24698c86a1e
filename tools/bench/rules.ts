// The example lexicons again, for the peers, in the regular expressions that flex and JavaScript share.
// They cover ASCII, and are ordered so that the first match is also the longest.
import { readFileSync } from "node:fs";

export interface Rule {
  /** Absent for what is skipped. */
  readonly kind?: string;
  readonly regex: string;
  /** For a token that can hold line ends. */
  readonly spansLines?: boolean;
  /** The kind of a wider rule, which wins where it matches more. */
  readonly within?: string;
  /** For a rule that lists words: they are in lower case if case is ignored. */
  readonly words?: { readonly list: readonly string[]; readonly ignoreCase: boolean };
  /** After this kind, only the first character counts, as the kind given. */
  readonly cutAfter?: { readonly previous: string; readonly becomes: string };
}

const re = String.raw;
const literal = (text: string): string =>
  text.replace(/\W/g, (sign) => `[${/[\\\]^[-]/.test(sign) ? "\\" : ""}${sign}]`);
const longestFirst = (words: string): string[] => words.split(/\s+/).sort((a, b) => b.length - a.length);
const anyOf = (words: string): string => longestFirst(words).map(literal).join("|");

function keywords(kind: string, within: string, words: string, ignoreCase = false): Rule {
  const regex = ignoreCase
    ? anyOf(words).replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`)
    : anyOf(words);
  return { kind, within, regex, words: { list: longestFirst(words), ignoreCase } };
}

const LAST_RESORTS: Rule[] = [{ regex: re`[\n-\r]` }, { kind: "UNRECOGNIZED", regex: re`[\x01-\x7f]` }];
const BLANKS: Rule = { regex: re`[ \t]+` };
const NUMERAL = "[0-9](_?[0-9])*";
const HEX = "[0-9a-fA-F]";

export const SAMPLE_RULES: Rule[] = [
  { regex: "[ ]+" },
  { regex: re`[\-][\-][ -~\t]*` },
  { kind: "Identifier", regex: "[A-Za-z](_?[A-Za-z0-9])*" },
  { kind: "Decimal_Literal", regex: re`${NUMERAL}([.]${NUMERAL})?(E[+\-]?${NUMERAL})?` },
  { kind: "Left_Parenthesis", regex: "[(]" },
  { kind: "Right_Parenthesis", regex: "[)]" },
  { kind: "Operator_Symbol", regex: re`[+\-*/]` },
  ...LAST_RESORTS,
];

const BRACKETED = re`[\[]["]${HEX}${HEX}(${HEX}${HEX}(${HEX}${HEX}(${HEX}${HEX})?)?)?["][\]]`;
const EXPONENT = re`([eE][+\-]?${NUMERAL})?`;

export const ADA_RULES: Rule[] = [
  BLANKS,
  { regex: re`[\-][\-][\x01-\t\x0e-\x7f]*` },
  keywords(
    "Reserved_Word",
    "Identifier",
    `abort abs abstract accept access aliased all and array at begin body case constant
    declare delay delta digits do else elsif end entry exception exit for function generic goto if in interface is limited
    loop mod new not null of or others out overriding package pragma private procedure protected raise range record rem
    renames requeue return reverse select separate some subtype synchronized tagged task terminate then type until use
    when while with xor`,
    true,
  ),
  { kind: "Identifier", regex: `([A-Za-z]|${BRACKETED})(_?([A-Za-z0-9]|${BRACKETED}))*` },
  { kind: "Based_Literal", regex: `${NUMERAL}[#]${HEX}(_?${HEX})*([.]${HEX}(_?${HEX})*)?[#]${EXPONENT}` },
  { kind: "Decimal_Literal", regex: `${NUMERAL}([.]${NUMERAL})?${EXPONENT}` },
  {
    kind: "Character_Literal",
    regex: `['](${BRACKETED}|[ -~])[']`,
    cutAfter: { previous: "Identifier", becomes: "Tick" },
  },
  { kind: "String_Literal", regex: `["](${BRACKETED}|[ !#-~]|["]["])*["]` },
  { kind: "Tick", regex: "[']" },
  { kind: "Delimiter", regex: anyOf("& ( ) * + , - . / : ; < = > | => .. ** := /= >= <= << >> <> [ ] @") },
  ...LAST_RESORTS,
];

export const JSON_RULES: Rule[] = [
  BLANKS,
  { kind: "String_Literal", regex: re`["]([ !#-\[\]-\x7f]|[\\](["\\/bfnrt]|u${HEX.repeat(4)}))*["]` },
  { kind: "Number", regex: re`[\-]?(0|[1-9][0-9]*)([.][0-9]+)?([eE][+\-]?[0-9]+)?` },
  ...Object.entries({
    Begin_Object: "{",
    End_Object: "}",
    Begin_Array: "[",
    End_Array: "]",
    Name_Separator: ":",
    Value_Separator: ",",
    True_Literal: "true",
    False_Literal: "false",
    Null_Literal: "null",
  }).map(([kind, text]) => ({ kind, regex: literal(text) })),
  { kind: "Forbidden_Space", regex: re`[\x0b\x0c]` },
  ...LAST_RESORTS,
];

const NONDIGIT = re`[A-Za-z_$]|[\\]u${HEX.repeat(4)}|[\\]U${HEX.repeat(8)}`;
const SPLICE = re`[\\]([\r][\n]|[\n\r])`;
const SPLICES = `(${SPLICE})*`;
const ESCAPE = re`[\\]${SPLICES}[^\n\r]`;
const GAP = re`([ \t]|${SPLICE})*`;
const TO_STAR = "[^*]*[*]";
const CR_SPLICE = re`([\\][\r])`;
/** From a star in a comment to the next place where a slash would end it. flex has no shortest match. */
const STAR_TO_STAR = [
  "[*]",
  re`[^*/\\]${TO_STAR}`,
  re`${CR_SPLICE}+([\n*]|[^*/\\\n]${TO_STAR})`,
  re`${CR_SPLICE}*[\\]([\n*]|[^*\n\r]${TO_STAR})`,
].join("|");
const POWER = re`[+\-]?[0-9]+`;

export const C_RULES: Rule[] = [
  BLANKS,
  { regex: `[/]${SPLICES}[*]${TO_STAR}(${STAR_TO_STAR})*${CR_SPLICE}*[/]` },
  { regex: re`[/]${SPLICES}[/](${SPLICE}|[^\n\r])*` },
  { regex: SPLICE },
  { kind: "System_Include", regex: re`([#]|[%][:])${GAP}include(_next)?${GAP}[<](${SPLICE}|[^>\n\r])*[>]` },
  {
    kind: "Character_Constant",
    regex: re`([LuU]${SPLICES})?[']${SPLICES}(([^'\\\n\r]|${ESCAPE})${SPLICES})+[']`,
  },
  {
    kind: "String_Literal",
    regex: re`((u${SPLICES}8|[LuU])${SPLICES})?["]([^"\\\n\r]|${SPLICE}|${ESCAPE})*["]`,
  },
  keywords(
    "Keyword",
    "Identifier",
    `auto break case char const continue default do double else enum extern float for goto if
    inline int long register restrict return short signed sizeof static struct switch typedef union unsigned void volatile
    while _Alignas _Alignof _Atomic _Bool _Complex _Generic _Imaginary _Noreturn _Static_assert _Thread_local`,
  ),
  { kind: "Identifier", regex: `(${NONDIGIT})([0-9]|${NONDIGIT})*` },
  {
    kind: "Floating_Constant",
    within: "Other_Number",
    regex: `(0[xX](${HEX}*[.]${HEX}+|${HEX}+[.]?)[pP]${POWER}|([0-9]*[.][0-9]+|[0-9]+[.])([eE]${POWER})?|[0-9]+[eE]${POWER})[fFlL]?`,
  },
  {
    kind: "Integer_Constant",
    within: "Other_Number",
    regex: `(0[xX]${HEX}+|[1-9][0-9]*|0[0-7]*)([uU](ll|LL|[lL])?|(ll|LL|[lL])[uU]?)?`,
  },
  { kind: "Other_Number", regex: re`[.]?[0-9]([eEpP][+\-]|[0-9A-Za-z_.])*` },
  {
    kind: "Punctuator",
    regex:
      anyOf(`[ ] ( ) { } . -> ++ -- & * + - ~ ! / % << >> < > <= >= == != ^ | && || ? : ; ... = *= /= %= += -= <<= >>= &= ^=
      |= , # ## <: :> <% %> %: %:%:`),
  },
  ...LAST_RESORTS,
];

const SQL_KEYWORDS = /Keyword ::=[^;]*/
  .exec(readFileSync("examples/sql.lexicon", "utf8"))![0]
  .match(/(?<=")\w+(?=")/g)!;
const SQL_NAME = "[A-Za-z_][A-Za-z0-9_$]*";

export const SQL_RULES: Rule[] = [
  BLANKS,
  { regex: re`[\-][\-][^\n\r]*` },
  { regex: "[/][*][^*]*[*]+([^*/][^*]*[*]+)*[/]" },
  {
    kind: "String_Literal",
    regex: re`([bBnNxX]|[uU][&])?(['][^']*['])+|[eE]([']([^'\\]|[\\][\x01-\x7f])*['])+|[$][$]([$]?[^$])*[$][$]`,
    spansLines: true,
  },
  { kind: "Quoted_Name", regex: `([uU][&])?(["][^"]*["])+`, spansLines: true },
  ...longestFirst(SQL_KEYWORDS.join(" ")).map((word) =>
    keywords(
      `Keyword_${word}`.replace(/_./g, (start) => start.toUpperCase()),
      "Name",
      word,
      true,
    ),
  ),
  { kind: "Name", regex: SQL_NAME },
  { kind: "Dollar_Tag", regex: "[$][A-Za-z_][A-Za-z0-9_]*[$]" },
  { kind: "Number", regex: `([0-9]+([.][0-9]*)?|[.][0-9]+)([eE]${POWER})?` },
  {
    kind: "Operator",
    regex:
      anyOf(`+ - * / % ^ = < > <= >= <> != || :: := => & | # ~ ! @ << >> ~* !~ !~* ~~ -> ->> #> #>> @> <@ ?| ?& @? @@
      && &< &> <-> -|-`),
  },
  { kind: "Parameter", regex: `[$][0-9]+|[?]|[:]${SQL_NAME}` },
  { kind: "Punctuation", regex: re`[()\[\],;.:]` },
  ...LAST_RESORTS,
];

/** The kinds that are not skipped. A kind's place here is its number in a checksum. */
export function kindsOf(rules: readonly Rule[]): string[] {
  return rules.flatMap(({ kind }) => kind ?? []);
}
