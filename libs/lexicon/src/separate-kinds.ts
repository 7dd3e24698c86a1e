// `pragma Separate_Kinds`: each literal of a pattern becomes a pattern of its own, a part of the whole.
import { CONTROL_NAMES, SIGN_NAMES } from "@lexgen/model";
import {
  abridged,
  codePointName,
  excerpt,
  grouped,
  keyOf,
  type Lexeme,
  MAX_LEXEMES,
  Problems,
  type Span,
} from "@lexgen/source";
import type { Alternative, Expression } from "@lexgen/syntax";
import { Literals } from "./literals";
import { asIncludedName } from "./names";
import {
  type Borrowed,
  type Pattern,
  type PatternAlternative,
  type PatternTable,
  predefinedName,
} from "./pattern-table";
import { wordsInRegex } from "./regex/words";

/** One word of a list. */
interface Listed {
  readonly text: string;
  readonly alternative: PatternAlternative;
}

/** What the files of a lexicon have in common. Each adds to it, after those that it includes. */
export interface AllFiles {
  readonly ignoringCase: Set<Pattern>;
  /** How many alternatives of included lists have been read. Each counts as a word, every time. */
  borrowedWords: number;
}

export function separateKinds(
  whole: Pattern,
  table: PatternTable,
  all: AllFiles,
  literals: Literals,
  problems: Problems,
): void {
  if (whole.parts.length > 0 || whole.literal !== undefined) return;
  const list = whole.name.text;
  const own = new Set<Pattern>();
  const add = ({ text, alternative }: Listed, place: Span): void => {
    const name = partName(list, text, place);
    const rival = table.find(name.text);
    if (!rival && !predefinedName(name.text)) own.add(table.definePart(whole, name, alternative, text));
    else if (rival && own.has(rival) && mayShare(rival, { text, alternative }))
      rival.alternatives.push(alternative);
    else problems.error("duplicate-kind", name, ...explainClash(list, name.text, text, rival?.literal));
  };
  const refuse = (alternative: Span, which: string): void =>
    problems.error(
      "not-a-literal",
      alternative,
      `pragma Separate_Kinds needs a list of literals, and ${which} is not one`,
      "write each word or sign out, and give any other alternative a pattern of its own",
    );

  for (const alternative of whole.alternatives) {
    const dotted = isPlain(alternative) ? asIncludedName(alternative.parts[0]!) : undefined;
    if (dotted) {
      const borrowed = table.findIncluded(dotted);
      if (!borrowed?.pattern.alternatives.length) table.spoiledLists.add(whole);
      if (!borrowed || all.borrowedWords > MAX_LEXEMES) continue;
      const words = includedWords(borrowed, all, literals);
      if (all.borrowedWords > MAX_LEXEMES) {
        const message = `with ${borrowed.name}, the lists are larger than the limit of ${grouped(MAX_LEXEMES)} included words`;
        return problems.error("limit", dotted, message);
      }
      // Each kind is this lexicon's own, so it is defined where the list is named.
      if (Array.isArray(words)) for (const word of words) add(word, dotted);
      else refuse(dotted, `the alternative \`${abridged(literals.spelling(words))}\` of ${borrowed.name}`);
    } else {
      const words = wordsOfAlternative(alternative, literals);
      for (const word of words ?? []) add(word, word.alternative);
      if (!words) refuse(alternative, `this alternative of ${list}`);
    }
  }
}

function isPlain({ caret, parts }: Alternative): boolean {
  return !caret && parts.length === 1;
}

function wordsOfAlternative(alternative: PatternAlternative, literals: Literals): Listed[] | undefined {
  const words = isPlain(alternative) ? wordsIn(alternative.parts[0]!, literals) : undefined;
  return words?.map(([text, head]) => ({
    text,
    alternative: { parts: [head], sharps: [], start: head.start, end: head.end, folds: alternative.folds },
  }));
}

/** The words of an included list and of the lists that it names, or else an alternative that is no word. */
function includedWords(list: Omit<Borrowed, "name">, all: AllFiles, literals: Literals): Listed[] | Span {
  const words: Listed[] = [];
  const seen = { exact: new Set<Pattern>(), folded: new Set<Pattern>() };
  const pending: [PatternTable, PatternAlternative][] = [];
  const enter = ({ table, pattern }: typeof list, isReachedFolding = false): void => {
    const folds = isReachedFolding || all.ignoringCase.has(pattern);
    const known = folds ? seen.folded : seen.exact;
    if (known.has(pattern)) return;
    known.add(pattern);
    all.borrowedWords += pattern.alternatives.length;
    for (const it of pattern.alternatives.toReversed())
      pending.push([table, { ...it, folds: it.folds ?? folds }]);
  };
  enter(list);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [table, alternative] = next;
    const head = alternative.parts[0]!;
    if (!isPlain(alternative)) return alternative;
    if (head.kind === "reference" && !predefinedName(head.name.text)) {
      const pattern = table.find(head.name.text);
      if (pattern) enter({ table, pattern }, alternative.folds);
    } else if (head.kind === "qualified" && asIncludedName(head)) {
      const borrowed = table.findIncluded(head);
      if (borrowed) enter(borrowed);
    } else {
      const own = wordsOfAlternative(alternative, literals);
      if (!own) return alternative;
      all.borrowedWords += own.length - 1;
      for (const word of own) words.push(word);
    }
  }
  return words;
}

/** A word that an included list has too is one kind, so that a base can grow without breaking its dialects. */
function mayShare({ literal, alternatives }: Pattern, { text, alternative }: Listed): boolean {
  const all = [...alternatives, alternative];
  if (alternative.folds === undefined && alternatives.some(({ folds }) => folds === undefined)) return false;
  return literal === text || (keyOf(literal!) === keyOf(text) && all.some(({ folds }) => folds));
}

/** `earlier` is the text of the part that already has the name, if a part has it. */
function explainClash(
  list: string,
  name: string,
  text: string,
  earlier?: string,
): [message: string, help: string] {
  const shown = excerpt(text);
  if (earlier === text) return [`${shown} is listed twice`, "list it once"];
  if (earlier === undefined)
    return [
      `${shown} would be called ${name}, but a pattern has that name`,
      `rename that pattern, or ${list}`,
    ];
  const orFold =
    keyOf(earlier) === keyOf(text) ? `, or list one under \`pragma Ignore_Case (${list});\`` : "";
  return [
    `${excerpt(earlier)} and ${shown} would both be called ${name}`,
    `give one of them a pattern of its own${orFold}`,
  ];
}

/** The kinds that one alternative of a list gives, each with the span of its literal. */
export function kindsOfAlternative(list: string, alternative: Expression, text: string): Lexeme[] {
  const words = wordsIn(alternative, new Literals(text, new Problems())) ?? [];
  return words.map(([word, literal]) => partName(list, word, literal));
}

/** After the list's name, `current_date` gives Current_Date, and `+=` Plus_Equal. */
function partName(list: string, text: string, { start, end }: Span): Lexeme {
  // A word, or one other character. A blank or an underscore between two words only parts them.
  const piece = /([\p{L}\p{Nd}]+)(?:[_ ](?=[\p{L}\p{Nd}]))?|[^]/gu;
  const pieces = Array.from(text.matchAll(piece), ([sign, word]) =>
    word ? capitalized(word) : nameOfSign(sign),
  );
  return { kind: "Name", text: `${list}_${pieces.join("_")}`, start, end };
}

/** Inner capitals stay, as in InstanceOf, unless the word is all capitals. */
function capitalized(word: string): string {
  const [first, ...rest] = word === word.toUpperCase() ? word.toLowerCase() : word;
  return first!.toUpperCase() + rest.join("");
}

function nameOfSign(sign: string): string {
  const code = sign.codePointAt(0)!;
  return (
    SIGN_NAMES.get(sign) ??
    CONTROL_NAMES[code] ??
    (sign === " " ? "Space" : codePointName(code).replace("+", ""))
  );
}

function wordsIn(head: Expression, literals: Literals): [string, Expression][] | undefined {
  if (head.kind === "regex") return wordsInRegex(head);
  const codes = (head.kind === "sequence" ? head.items : [head]).map((item) => literals.codesOf(item));
  const text = codes
    .flatMap((some) => some ?? [])
    .map((code) => String.fromCodePoint(code))
    .join("");
  return codes.includes(undefined) || text === "" ? undefined : [[text, head]];
}
