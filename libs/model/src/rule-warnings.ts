import { findLosers, type Loser } from "@lexgen/automaton";
import { abridged, type Problems, quoted } from "@lexgen/source";
import type { AflexFile } from "./aflex";
import type { Machine } from "./machine";

/** The warnings about the automata of a `.l` file. `winners` are the tokens that some input gives. */
export function warnOfRules(
  { automata }: Machine,
  { rules }: AflexFile,
  winners: ReadonlySet<number>,
  problems: Problems,
): void {
  const losers = new Map<number, Loser>(automata.flatMap(findLosers).map((loser) => [loser.token, loser]));
  for (const { token, defeat } of losers.values()) {
    const { span, isDefault } = rules[token]!;
    if (isDefault || winners.has(token)) continue;
    if (!defeat) problems.warning("matches-nothing", span, "this rule matches nothing");
    else {
      const message = `this rule can never win: the rule on line ${rules[defeat.rival]!.line} takes ${quoted(abridged(defeat.example))}`;
      problems.warning(
        "never-wins",
        span,
        message,
        "the first rule wins a tie, so move this one up, or remove it",
      );
    }
  }
}
