import type { Difference, Machine } from "@lexgen/model";
import { abridged, type Problems, type Span } from "@lexgen/source";

/** `'0'-'9'` is a difference, and matches just '0'. */
export function warnOfIdleDifferences({ lexicon, compiler }: Machine, problems: Problems): void {
  const spelling = (span: Span): string => abridged(lexicon.source.slice(span));
  // Undefined for a form that no token uses.
  const removesAny = ({ kept, result }: Difference["forms"][number]): boolean | undefined =>
    kept.kind === "chars" && result.kind === "chars"
      ? result.set.size < kept.set.size
      : compiler.removesAny(result);

  for (const { left, right, asRange, forms } of lexicon.differences) {
    const verdicts = forms.map(removesAny);
    if (verdicts.includes(true) || !verdicts.includes(false)) continue;
    const mend = asRange
      ? `for a range, write \`${asRange}\``
      : "`x - y` drops only whole matches of x, so check the brackets, or leave it out";
    problems.warning(
      "removes-nothing",
      { start: left.end, end: right.end },
      `this \`-\` removes nothing: ${spelling(right)} matches no text that is left before it`,
      `${mend}; if you mean it, add \`-- lexgen: allow removes-nothing\``,
    );
  }
}
