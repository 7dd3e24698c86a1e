import { DEAD } from "@lexgen/automaton";
import { type Machine, reachedStatements, statementOf } from "@lexgen/model";
import type { Problems } from "@lexgen/source";

/** Warns of the two slips that shaping invites. */
export function warnOfShaping({ lexicon, automata }: Machine, problems: Problems): void {
  for (const statements of lexicon.actions.map(reachedStatements)) {
    const toNothing = statements.find((it) => it.kind === "shortenTo" && it.length === 0);
    const mayLeadOn = statements.some(
      ({ kind }) => kind === "ada" || kind === "typescript" || statementOf(kind)?.shapes === false,
    );
    if (!toNothing || mayLeadOn) continue;
    const message = "the same text will match again, so the scanner never advances";
    problems.warning("never-advances", toNothing.span, message, "change the mode in this action too");
  }

  lexicon.modes.forEach(({ name, actions }, index) => {
    const others = actions.get("UNRECOGNIZED");
    const keeps = others && reachedStatements(others).find(({ kind }) => kind === "keepText");
    const { minimal } = automata[index]!;
    const state = minimal.next(minimal.starts[0]!, lexicon.lineEnds.min);
    if (!keeps || actions.has("END_OF_LINE") || (state !== DEAD && minimal.labels[state]?.outcome)) return;
    const where = lexicon.modes.length > 1 ? ` in ${name}` : "";
    problems.warning(
      "drops-kept-text",
      keeps.span,
      "a line end is skipped here, and the kept text with it",
      `add \`when END_OF_LINE${where} => KEEP_TEXT;\`, or \`=> null;\` if you mean it`,
    );
  });
}
