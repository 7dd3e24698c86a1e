import type { RegexCompiler } from "@lexgen/automaton";
import { abridged, type Expression, type Problems, type Span } from "@lexgen/syntax";
import type { Difference, Lexicon } from "./model";

/** `'0'-'9'` is a difference, and matches just '0'. */
export function warnOfIdleDifferences(lexicon: Lexicon, compiler: RegexCompiler, problems: Problems): void {
  const spelling = ({ start, end }: Span): string => abridged(lexicon.source.text.slice(start, end));
  // Undefined for a form that no token uses.
  const removesAny = ({ kept, result }: Difference["forms"][number]): boolean | undefined =>
    kept.kind === "chars" && result.kind === "chars"
      ? result.set.size < kept.set.size
      : compiler.removesAny(result);

  for (const { left, right, forms } of lexicon.differences) {
    const verdicts = forms.map(removesAny);
    if (verdicts.includes(true) || !verdicts.includes(false)) continue;
    const ends = [itemsOf(left).at(-1)!, itemsOf(right)[0]!].map((end) => asCharacter(end, spelling(end)));
    const mend = ends.every(Boolean)
      ? `for a range, write \`${ends.join(" .. ")}\``
      : "`x - y` drops only whole matches of x, so check the brackets, or leave it out";
    problems.warning(
      "removes-nothing",
      { start: left.end, end: right.end },
      `this \`-\` removes nothing: ${spelling(right)} matches no text that is left before it`,
      `${mend}; if you mean it, add \`-- lexgen: allow removes-nothing\``,
    );
  }
}

function itemsOf(expression: Expression): readonly Expression[] {
  return expression.kind === "sequence" ? expression.items : [expression];
}

/** How the end of a range would spell it, if it looks like one character. */
function asCharacter({ kind }: Expression, text: string): string | undefined {
  if (kind === "character" || kind === "codePoint" || /^ASCII\.\w+$/i.test(text)) return text;
  const character = /^"(.)"$|^(\w)$/u.exec(text);
  return character ? `'${character[1] ?? character[2]}'` : undefined;
}
