import { findLosers } from "@lexgen/automaton";
import { type Machine, winnersOf } from "@lexgen/model";
import { excerpt, type Problems } from "@lexgen/source";
import { DEFAULT_RULE } from "./rule-table";

/** Warns of the rules of a `.l` file that no input reaches. */
export function warnOfRules(machine: Machine, problems: Problems): void {
  const { patterns, source } = machine.lexicon;
  // By name, as a rule whose head can be empty is two tokens.
  const settled = new Set([DEFAULT_RULE, ...[...winnersOf(machine)].map((token) => patterns[token]!.text)]);
  const losers = machine.automata.flatMap(findLosers);
  for (const { token, defeat } of [...losers.filter((it) => it.defeat), ...losers]) {
    const rule = patterns[token]!;
    if (settled.has(rule.text)) continue;
    settled.add(rule.text);
    if (!defeat) problems.warning("matches-nothing", rule, "this rule matches nothing");
    else {
      const { line } = source.positionOf(patterns[defeat.rival]!.start);
      const message = `this rule can never win: the rule on line ${line} takes ${excerpt(defeat.example)}`;
      problems.warning(
        "never-wins",
        rule,
        message,
        "the first rule wins a tie, so move this one up, or remove it",
      );
    }
  }
}
