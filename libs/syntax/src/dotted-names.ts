// A name such as `Base.Digit`, where only a plain one can stand.
import type { Finding, Lexeme, Span } from "@lexgen/source";

export type NamePlace = "definition" | "pattern" | "choice" | "mode";

/** How to give an included pattern a name that actions and pragmas can use. */
export function ownNameHelp(dotted: string, use: (name: string) => string): string {
  const name = dotted.slice(dotted.lastIndexOf(".") + 1);
  return `write \`${name} ::= ${dotted};\` among the patterns, and then \`${use(name)}\``;
}

export function ownModeHelp(name: string): string {
  return `modes are not included: declare \`pragma Modes (${name});\` here, and write \`${name}\``;
}

/** For a parser that has stopped at the lexeme `index`, if that is such a name's dot. */
export function misplacedDot(
  lexemes: readonly Lexeme[],
  index: number,
  place: NamePlace | undefined,
): Finding | undefined {
  const joins = (dot: number): boolean =>
    lexemes[dot]?.kind === "Dot" &&
    [lexemes[dot - 1], lexemes[dot + 1]].every((it) => /^(Name|\w+_Word)$/.test(it?.kind ?? "")) &&
    lexemes[dot - 1]!.end + 1 === lexemes[dot + 1]!.start;
  if (!place || !joins(index)) return undefined;
  let [first, last] = [index - 1, index + 1];
  while (joins(first - 1)) first -= 2;
  while (joins(last + 1)) last += 2;
  const names = lexemes.slice(first, last + 1).flatMap(({ kind, text }) => (kind === "Dot" ? [] : text));
  if (place === "pattern" && names.length < 3) return undefined;
  const span: Span = { start: lexemes[first]!.start, end: lexemes[last]!.end };
  const [dotted, name, usable] = [names.join("."), names.at(-1)!, names.slice(-2).join(".")];
  const [message, help] = {
    definition: [
      `${dotted} cannot be defined here, as its name has a dot`,
      `to add to an included pattern, write \`${name} ::= ${usable} | ...;\``,
    ],
    pattern: [
      `${dotted} has more than one dot`,
      `include the file of ${names.at(-2)} here, and write \`${usable}\``,
    ],
    choice: [
      `an action can name only this lexicon's own patterns, and not ${dotted}`,
      ownNameHelp(usable, (own) => `when ${own} =>`),
    ],
    mode: [`an action can name only this lexicon's own modes, and not ${dotted}`, ownModeHelp(name)],
  }[place];
  return { code: "dotted-name", span, message: message!, help };
}
