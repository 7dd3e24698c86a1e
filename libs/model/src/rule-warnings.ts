import { findLosers } from "@lexgen/automaton";
import { abridged, type Problems, quoted } from "@lexgen/source";
import { DEFAULT_RULE } from "./aflex";
import type { Machine } from "./machine";

/** Warns of the rules of a `.l` file that no input reaches. `winners` are the tokens that some input gives. */
export function warnOfRules(
  { lexicon: { patterns, source }, automata }: Machine,
  winners: ReadonlySet<number>,
  problems: Problems,
): void {
  // By name, as a rule whose head can be empty is two tokens.
  const settled = new Set([DEFAULT_RULE, ...[...winners].map((token) => patterns[token]!.text)]);
  const losers = automata.flatMap(findLosers);
  for (const { token, defeat } of [...losers.filter((it) => it.defeat), ...losers]) {
    const rule = patterns[token]!;
    if (settled.has(rule.text)) continue;
    settled.add(rule.text);
    if (!defeat) problems.warning("matches-nothing", rule, "this rule matches nothing");
    else {
      const { line } = source.positionOf(patterns[defeat.rival]!.start);
      const message = `this rule can never win: the rule on line ${line} takes ${quoted(abridged(defeat.example))}`;
      problems.warning(
        "never-wins",
        rule,
        message,
        "the first rule wins a tie, so move this one up, or remove it",
      );
    }
  }
}
