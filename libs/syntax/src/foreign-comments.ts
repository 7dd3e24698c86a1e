import type { Lexeme, Problems } from "@lexgen/source";

/** How other languages open and close a comment. Neither Ada nor a pattern has a use for these. */
const CLOSERS = new Map([
  ["//", "\n"],
  ["/*", "*/"],
  ["(*", "*)"],
  ["#", "\n"],
]);

/** Where a `#` cannot be a pattern's or a number's. */
const BEFORE_HASH = new Set(["Semicolon", "Is_Word", "Patterns_Word", "Arrow", "Code"]);

/** Reports the comments of other languages, and leaves them out, so that their words cause no more errors. */
export function withoutForeignComments(
  text: string,
  lexemes: readonly Lexeme[],
  problems: Problems,
): Lexeme[] {
  const kept: Lexeme[] = [];
  const kindBefore = (distance: number): string => kept.at(-distance)?.kind ?? "Semicolon";
  const openerAt = ({ kind, start }: Lexeme): string => {
    if (kind === "Foreign_Comment") return "/*";
    if (kind === "Sharp")
      return BEFORE_HASH.has(kindBefore(kindBefore(1) === "Actions_Word" ? 2 : 1)) ? "#" : "";
    const standsApart =
      (kind === "Operator" || kind === "Left_Paren") && !/[^\s;]/.test(text.charAt(start - 1));
    return standsApart ? text.slice(start, start + 2) : "";
  };

  let commentEnd = 0;
  for (const lexeme of lexemes) {
    const { start } = lexeme;
    if (start < commentEnd) continue;
    const opener = openerAt(lexeme);
    const closer = CLOSERS.get(opener);
    if (!closer || problems.isFlooded) {
      kept.push(lexeme);
      continue;
    }
    const span = { start, end: start + opener.length };
    const help = "a comment starts with `--`, and runs to the end of its line";
    problems.error("foreign-comment", span, `\`${opener}\` starts no comment here`, help);
    const closedAt = text.indexOf(closer, span.end);
    commentEnd = closedAt >= 0 ? closedAt + closer.length : `${text}\n`.indexOf("\n", start);
  }
  return kept;
}
