import { findLosers, findOverruns, Guard, type Loser, shortestUncovered } from "@lexgen/automaton";
import { type Machine, winnersOf } from "@lexgen/model";
import { excerpt, type Problems } from "@lexgen/source";

const AS_IN_LEX =
  "write `pragma Lex_Matching;`, under which the longest match wins, and then the token named first";

const MENDS_OF_DEFEAT = {
  first: "narrow the rival with `-`, or name this token first; `lexgen check` lists every tie",
  lookAhead: `a \`#\` wins over every plain match, even a longer one, in any order; give this token a \`#\` too, or ${AS_IN_LEX}`,
  narrower: `a narrower token wins a tie in any order; remove one of the two, or ${AS_IN_LEX}`,
  outranked: `this token drops out of the tie in any order, since a third one is narrower; remove it, or ${AS_IN_LEX}`,
};

export function warnOfTokens(machine: Machine, problems: Problems): void {
  const { lexicon, automata } = machine;
  const winners = winnersOf(machine);
  const losers = new Map<number, Loser>();
  for (const automaton of automata) {
    const { subsets, rules, tokens } = automaton;
    for (const loser of findLosers(automaton)) losers.set(loser.token, loser);
    for (const { rule, guard } of subsets.labels[subsets.starts.at(-1)!] ?? []) {
      const name = lexicon.patterns[tokens[rules[rule]!.rank]!.id]!;
      const mend =
        guard === Guard.atEnd
          ? "for a token at the end of the input, name END_OF_INPUT in an action"
          : "for one or more of x, write `x {x}`";
      const help = `an empty match is ignored; ${mend}`;
      problems.warning("matches-empty", name, `the token ${name.text} can match the empty text`, help);
    }
  }
  for (const { token, defeat } of losers.values()) {
    const name = lexicon.patterns[token]!;
    if (winners.has(token)) continue;
    if (!defeat) problems.warning("matches-nothing", name, `the token ${name.text} matches nothing`);
    else {
      const message = `the token ${name.text} can never win: ${lexicon.patterns[defeat.rival]!.text} takes ${excerpt(defeat.example)}`;
      problems.warning("never-wins", name, message, MENDS_OF_DEFEAT[defeat.reason]);
    }
  }
}

export function warnOfOverruns({ lexicon, automata }: Machine, problems: Problems): void {
  const overruns = automata.flatMap(({ minimal }) => findOverruns(minimal, lexicon.lineEnds));
  for (const { taker, victim, example, hasTail, needsEnd } of overruns) {
    const name = lexicon.patterns[taker]!;
    const rival = lexicon.patterns[victim]!.text;
    const where = hasTail ? "before the `#`" : "after END_OF_INPUT";
    const mend =
      taker === victim
        ? `give the ${hasTail ? "plain" : "closed"} alternative a name, X, and write \`- (X {all})\` ${where}`
        : `write \`- (${rival} {all})\` ${where}`;
    const unclosed = needsEnd
      ? ", or for a token that may be unclosed, `opener ... (closer | END_OF_INPUT)`"
      : "";
    const deed = hasTail ? `the \`#\` of ${name.text} wins` : `${name.text} runs on to the end of the input`;
    problems.warning(
      "overruns-token",
      name,
      `${deed} even after a whole ${rival}, such as ${excerpt(example)}`,
      `${mend}${unclosed}; if you mean it, add \`-- lexgen: allow overruns-token\``,
    );
  }
}

export function warnOfGaps({ lexicon, automata }: Machine, problems: Problems): void {
  lexicon.modes.forEach(({ actions, declaration }, index) => {
    const example = actions.has("UNRECOGNIZED")
      ? undefined
      : shortestUncovered(automata[index]!.minimal, lexicon.lineEnds);
    if (example === undefined) return;
    const where = declaration ? ` in mode ${declaration.text}` : "";
    const message = `UNRECOGNIZED characters${where}, as in ${excerpt(example)}, are skipped silently`;
    problems.warning(
      "no-others",
      declaration ?? lexicon.heading.name,
      message,
      "add an action `when others =>`",
    );
  });
}
