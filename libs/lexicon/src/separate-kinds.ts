// `pragma Separate_Kinds`: each literal of a pattern becomes a pattern of its own, a part of the whole.
import { CONTROL_NAMES, SIGN_NAMES } from "@lexgen/model";
import { codePointName, excerpt, keyOf, type Lexeme, Problems, type Span } from "@lexgen/source";
import type { Expression } from "@lexgen/syntax";
import { Literals } from "./literals";
import { type Pattern, type PatternTable, predefinedName } from "./pattern-table";
import { wordsInRegex } from "./regex/words";

export function separateKinds(
  whole: Pattern,
  table: PatternTable,
  literals: Literals,
  problems: Problems,
): void {
  if (whole.parts.length > 0 || whole.literal !== undefined) return;
  for (const alternative of whole.alternatives) {
    const [head, tail] = alternative.parts;
    const words = alternative.caret || tail ? undefined : wordsIn(head!, literals);
    for (const [text, literal] of words ?? []) {
      const name = partName(whole.name.text, text, literal);
      const rival = table.find(name.text);
      if (!rival && !predefinedName(name.text)) table.definePart(whole, name, literal, text);
      else
        problems.error(
          "duplicate-kind",
          name,
          ...explainClash(whole.name.text, name.text, text, rival?.literal),
        );
    }
    if (words) continue;
    problems.error(
      "not-a-literal",
      alternative,
      `pragma Separate_Kinds needs a list of literals, and this alternative of ${whole.name.text} is not one`,
      "write each word or sign out, and give any other alternative a pattern of its own",
    );
  }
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
