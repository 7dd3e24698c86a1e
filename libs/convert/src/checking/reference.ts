// The scanner that a conversion must equal. Its patterns are the `.l` file's own, over bytes, and owe nothing to
// the forms that a lexicon is written from. It knows more of the actions than `scan` does: what they do for each
// case, and how much they give back.
import {
  type Alternative,
  ANY_TEXT,
  ASCII,
  cached,
  chars,
  CharSet,
  difference,
  outcomesOf,
  repeat,
  sequence,
  type SplitSearch,
  type TokenSpec,
} from "@lexgen/automaton";
import { type Action, buildMachine, type Machine, type Mode } from "@lexgen/model";
import { type Lexeme, Problems } from "@lexgen/source";
import type { Case } from "../reading/cases";
import type { ReadFile } from "../reading/file";
import type { ReadRule } from "../reading/rules";

export interface Reference {
  readonly machine: Machine;
  /** By its action, a part of a rule that speaks for its case. Other actions are the default rule's, or in no case. */
  readonly parts: ReadonlyMap<Action, ReadRule>;
}

/** Undefined at a limit, or else it throws `AutomatonTooLarge`. */
export function referenceOf(
  { checked, rules, endRules }: ReadFile,
  maxStates?: number,
): Reference | undefined {
  const partsAt = new Map<number, Map<Case, ReadRule>>();
  for (const part of [...rules, ...endRules])
    cached(partsAt, part.written.start, () => new Map()).set(part.case, part);
  const patterns: Lexeme[] = [...checked.patterns];
  const parts = new Map<Action, ReadRule>();
  const tokens = new Map<ReadRule, TokenSpec>();
  const actionFor = (part: ReadRule, action: Action): Action => {
    const own = { ...action };
    parts.set(own, part);
    return own;
  };
  const tokenFor = (part: ReadRule, { id, alternatives }: TokenSpec): TokenSpec =>
    cached(tokens, part, () => ({
      id: patterns.push({ ...patterns[id]!, text: `Case_${patterns.length}` }) - 1,
      alternatives: alternatives.map((it) => narrowed(it, part.case)),
    }));

  const modes = checked.modes.map((mode, number): Mode => {
    const actions = new Map(mode.actions);
    const partsOf = ({ span }: Action): ReadRule[] =>
      [...(partsAt.get(span.start)?.values() ?? [])].filter((part) => part.case.modes.includes(number));
    const end = actions.get("END_OF_INPUT");
    for (const part of end ? partsOf(end) : []) actions.set("END_OF_INPUT", actionFor(part, end!));
    // A lexicon finds no empty token, and a warning says so.
    const own = mode.tokens
      .filter(({ id }) => !checked.emptyTokens?.has(id))
      .flatMap((token) => {
        const action = actions.get(patterns[token.id]!.text)!;
        const cases = partsOf(action).map((part) => {
          const made = tokenFor(part, token);
          actions.set(patterns[made.id]!.text, actionFor(part, action));
          return made;
        });
        // The whole rule comes last, to take what the cases may have left out.
        return partsOf(action).some((part) => !part.case.edge) ? cases : [...cases, token];
      });
    return { ...mode, tokens: own, actions };
  });

  const machine = buildMachine({ ...checked, patterns, modes }, maxStates, new Problems());
  if (!machine) return undefined;
  const byId = new Map([...tokens].map(([part, token]) => [token.id, { part, token }]));
  const splits = new Map(machine.splits);
  for (const outcome of machine.automata.flatMap(({ minimal }) => outcomesOf(minimal))) {
    const { part, token } = byId.get(outcome.token) ?? {};
    if (part?.cut?.kind === "giveBack" && part.cut.length === undefined)
      splits.set(outcome, givingBack(part.cut.count, token!.alternatives[0]!, machine));
  }
  return { machine: { ...machine, splits }, parts };
}

function narrowed(alternative: Alternative, { edge }: Case): Alternative {
  if (!edge) return alternative;
  const { side, set } = edge;
  // No case tells the bytes beyond ASCII apart.
  const others = chars((set.max > ASCII.max ? set.union(ASCII.complement()) : set).complement());
  const removed = sequence(side === "first" ? [others, ANY_TEXT] : [ANY_TEXT, others]);
  return { ...alternative, head: difference(alternative.head, removed) };
}

/** The token is all of the match but its own tail, which can here be only `$`, and `count` bytes before that. */
function givingBack(count: number, alternative: Alternative, { compiler }: Machine): SplitSearch {
  const last = repeat(chars(CharSet.all), count, count);
  const tail = compiler
    .compile(alternative.tail ? sequence([last, alternative.tail]) : last)
    .relabel((guard) => (guard === undefined ? undefined : (true as const)));
  return { head: compiler.compile(ANY_TEXT).relabel(() => tail.starts), tail };
}
