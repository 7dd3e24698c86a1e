import { type Random, randomFrom } from "../random";

/** Scrambles the seed, as neighbouring states would start alike. */
export function seededRandom(seed: number): Random {
  return randomFrom((Math.imul(seed, 0x9e3779b1) >>> 1) % 0x7ffffffe || 1);
}

const LEX_PIECES =
  String.raw`%% ## %s %x %option %unit %yydecl %yytype %{ %} { } ( ) [ ] [^ < > <*> <A> <<EOF>> ^ $ / | * + ? - -- , " ' \ \0
  \777 \x41 {0} {3,1} {9999} {99999} {NAME} {-} (?i: [:alpha:] /* */ ENTER BEGIN return if end constructor __proto__ é 😀`.split(
    /\s+/,
  );

const PIECES = [
  ...`::= := => ; | ! # ^ - ... .. . * ( ) [ ] { } ' '' ''' " "" '(' %{ %} % %% -- , : 0 3 99999 1e9 U+ U+0 U+D800 U+10FFFF U+110000
    lexicon patterns actions is end when others in all pragma generic separate with case if loop record null return begin declare
    package procedure task protected abstract NEXT SET_MODE PUSH_MODE POP_MODE Modes Mode_Group Ignore_Case ASCII. ASCII.LF Unicode. Unicode.L
    Shape_Tokens SET_KIND KEEP_TEXT SHORTEN_TO INSERT_TOKEN END_OF_LINE END_OF_INPUT UNRECOGNIZED constructor __proto__ ‘ ’ “ é 😀`.split(
    /\s+/,
  ),
  ...String.raw`/ // /* */ /a/ /k/i /./s /[^]/ /[]/ /\W+/i /\p{L}/ /(|a)*/ /a/g \ \b \1 \k<a> \p{ \P{Lu} \p{scx=Grek} \uD800 \u{0}
    [^ (?: (?i: (?-i: (?<a> (?= (?<! + ? *? $ {0} {2,} {3,1} {9999} {99999}`.split(/\s+/),
  ...[
    "\0",
    "\t",
    "\n",
    "\r",
    "\f",
    "\x1a",
    "\xa0",
    "\ufeff",
    "\u2028",
    "\ud800",
    "\uffff",
    " # END_OF_INPUT",
    " - all",
    " * 0",
    " in all",
    "pragma Shape_Tokens;",
    "KEEP_TEXT;",
    "SHORTEN_TO (0);",
    "SET_KIND (END_OF_INPUT);",
    "INSERT_TOKEN (END_OF_LINE);",
  ],
];

/** A lexicon or a `.l` file with a few slips of the kinds that people, editors and scanners of paper make. */
export function damage(lexicon: string, random: Random, isLex = false): string {
  const words = lexicon.match(/'.'|"[^"\n]*"|\w+|\s+|::=|=>|\.+|[^]/g) ?? [];
  const anyWord = (): string => words[random(words.length)] ?? "";
  const piece = (): string => {
    const pieces = isLex && random(4) > 0 ? LEX_PIECES : PIECES;
    return pieces[random(pieces.length)]!;
  };
  /** Another word of the same sort, which mostly leaves the lexicon valid and so reaches the later stages. */
  const alike = (word = ""): string => {
    const sort = [/^'/, /^"/, /^[A-Z][a-z]/].find((shape) => shape.test(word));
    const candidates = words.filter((other) => sort?.test(other));
    return candidates[random(candidates.length)] ?? word;
  };
  const slips: ((at: number) => unknown)[] = [
    (at) => words.splice(at, 1),
    (at) => words.splice(at, 1 + random(40)),
    (at) => words.splice(at, 0, piece()),
    (at) => words.splice(at, 1, piece()),
    (at) => words.splice(at, 0, ` ${piece()} `),
    (at) => words.splice(at, 0, ` ${piece()} `.repeat(1 + random(400))),
    (at) => words.splice(at, 0, ...words.slice(random(words.length)).slice(0, random(30))),
    (at) => words.splice(at, 1, anyWord().slice(random(3))),
    (at) => random(4) === 0 && words.splice(at),
    ...Array.from({ length: 4 }, () => (at: number) => words.splice(at, 1, alike(words[at]))),
  ];
  for (let count = 1 + random(3); count > 0; count--) slips[random(slips.length)]!(random(words.length));
  return words.join("");
}
