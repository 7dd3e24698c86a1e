// `pragma Separate_Kinds`: each literal of a pattern becomes a pattern of its own, a part of the whole.
import { abridged, type Lexeme, Problems, quoted, type Span } from "@lexgen/source";
import type { Expression } from "@lexgen/syntax";
import { nameOfLiteral } from "./kind-names";
import { Literals } from "./literals";
import { type Pattern, type PatternTable, predefinedName } from "./pattern-table";
import { wordsInRegex } from "./regex/words";

export class Separator {
  private readonly literals: Literals;
  /** The text of each part. */
  private readonly texts = new Map<Pattern, string>();

  constructor(
    private readonly table: PatternTable,
    text: string,
    private readonly problems: Problems,
  ) {
    this.literals = new Literals(text, problems);
  }

  separate(whole: Pattern): void {
    if (whole.parts.length > 0 || this.texts.has(whole)) return;
    for (const alternative of whole.alternatives) {
      const [head, tail] = alternative.parts;
      const words = alternative.caret || tail ? undefined : wordsIn(head!, this.literals);
      for (const [text, literal] of words ?? []) this.addPart(whole, text, literal);
      if (words) continue;
      this.problems.error(
        "not-a-literal",
        alternative,
        `pragma Separate_Kinds needs a list of literals, and this alternative of ${whole.name.text} is not one`,
        "write each word or sign out, and give any other alternative a pattern of its own",
      );
    }
  }

  private addPart(whole: Pattern, text: string, literal: Expression): void {
    const { start, end } = literal;
    const name = partName(whole.name.text, text, literal);
    const rival = this.table.find(name.text);
    if (!rival && !predefinedName(name.text))
      return void this.texts.set(
        this.table.definePart(whole, name, { parts: [literal], sharps: [], start, end }),
        text,
      );

    const shown = quoted(abridged(text));
    const earlier = rival && this.texts.get(rival);
    const refuse = (message: string, help: string): void =>
      this.problems.error("duplicate-kind", name, message, help);
    if (earlier === text) refuse(`${shown} is listed twice`, "list it once");
    else if (earlier === undefined)
      refuse(
        `${shown} would be called ${name.text}, but a pattern has that name`,
        `rename that pattern, or ${whole.name.text}`,
      );
    else {
      const orFold =
        earlier.toUpperCase() === text.toUpperCase()
          ? `, or list one under \`pragma Ignore_Case (${whole.name.text});\``
          : "";
      refuse(
        `${quoted(abridged(earlier))} and ${shown} would both be called ${name.text}`,
        `give one of them a pattern of its own${orFold}`,
      );
    }
  }
}

/** The kinds that one alternative of a list gives, each with the span of its literal. */
export function kindsOfAlternative(list: string, alternative: Expression, text: string): Lexeme[] {
  const words = wordsIn(alternative, new Literals(text, new Problems())) ?? [];
  return words.map(([word, literal]) => partName(list, word, literal));
}

function partName(list: string, text: string, { start, end }: Span): Lexeme {
  return { kind: "Name", text: `${list}_${nameOfLiteral(text)}`, start, end };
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
