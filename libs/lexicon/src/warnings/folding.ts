import { CharSet, Examples, Guard, outcomeOn, outcomesOf } from "@lexgen/automaton";
import type { Machine } from "@lexgen/model";
import { excerpt, type Problems } from "@lexgen/source";

/** JavaScript's flag `i` folds these to s and k. */
const ODD_LETTERS = CharSet.of(0x17f, 0x212a);

/** `/select/i` is not narrower than `/[a-zA-Z]+/`. Named after it, it wins only where one of those letters stands. */
export function warnOfOddWinners({ lexicon: { patterns }, automata }: Machine, problems: Problems): void {
  for (const automaton of automata) {
    const { minimal, subsets, tokens } = automaton;
    const odd = minimal.alphabet.classes.filter((set) => set.minus(ODD_LETTERS).isEmpty);
    if (odd.length === 0) continue;
    const usual = CharSet.all.minus(CharSet.union(odd));
    const unwarned = new Set(outcomesOf(minimal).map(({ token }) => token));
    for (const { token } of outcomesOf(minimal, new Examples(minimal.restrict(usual)).order))
      unwarned.delete(token);

    const examples = new Examples(subsets.restrict(usual));
    for (const state of examples.order) {
      const ranks = automaton.plainRanks(state, Guard.atEnd);
      for (const { id } of ranks.map((rank) => tokens[rank]!).filter((token) => unwarned.delete(token.id))) {
        const name = patterns[id]!;
        const example = examples.textTo(state);
        const rival = patterns[outcomeOn(minimal, example, true)!.token]!.text;
        problems.warning(
          "never-wins",
          name,
          `the token ${name.text} can win only with U+017F or U+212A, which the flag \`i\` adds: ${rival} takes ${excerpt(example)}`,
          `name it before ${rival}, or write it in quotes under \`pragma Ignore_Case\``,
        );
      }
    }
  }
}
