// Two scanners are twins if each mode has its like in the other, with the same matches and the same actions.
// Then they do the same whatever those actions mean, so no stack has to be followed, and no code run.
import { effectOf, NO_EFFECT } from "@lexgen/compiler";
import type { Action, Lexicon, Machine } from "@lexgen/model";
import { declaredCode, spelledOut } from "./copied-code";
import type { FirstMatches, Labelling } from "./first-matches";
import { both, type Pair } from "./standing";

/** Each mode with the one of its number. */
export function inOrder([{ automata }]: Pair<Machine>): Pair<number>[] {
  return automata.map((_, mode) => [mode, mode]);
}

/** The first modes, and the others that have one name. */
export function namesakes([old, newer]: Pair<Machine>): Pair<number>[] {
  const numbers = new Map(newer.lexicon.modes.map(({ name }, mode) => [name, mode]));
  const others = old.lexicon.modes.flatMap(({ name }, mode): Pair<number>[] =>
    mode > 0 && numbers.get(name) ? [[mode, numbers.get(name)!]] : [],
  );
  return [[0, 0], ...others];
}

/** All that `scan` does with a match, but for which modes it enters. */
export function byEffects(ignoresKinds: boolean): Labelling {
  const shown = (kind: string): string => (ignoresKinds ? "" : kind);
  return (action, matched) => {
    const {
      kind = matched,
      yields,
      keepsText,
      inserted,
      modeChanges,
      mostUnits,
    } = action ? effectOf(action) : NO_EFFECT;
    const changes = modeChanges.map((it) => it.kind);
    return {
      label: JSON.stringify([shown(kind), yields, keepsText, inserted.map(shown), changes]),
      mostUnits,
    };
  };
}

/** The same, with the pattern that has matched, and all of its match. */
export const byMatches: Labelling = (action, matched, side) => {
  const { label, mostUnits } = byEffects(false)(action, matched, side);
  return { label: `${matched} ${mostUnits} ${label}` };
};

/** The pairs of modes that two enter together, if all are twins `byEffects`. Their stacks then hold only such pairs. */
export function twinModes(matches: FirstMatches): Pair<number>[] | undefined {
  const pairs = new Map<string, Pair<number>>([["0,0", [0, 0]]]);
  const entered = (action: Action | undefined): number[] =>
    action ? effectOf(action).modeChanges.flatMap((it) => (it.kind === "popMode" ? [] : it.mode)) : [];
  const [mismatch] = matches.mismatches(pairs.values(), (actions) => {
    const [olds, newers] = both((side) => entered(actions[side]));
    olds.forEach((mode, at) => pairs.set(`${mode},${newers[at]}`, [mode, newers[at]!]));
  });
  return mismatch ? undefined : [...pairs.values()];
}

/** All that code which steers can see of a match. A lexicon's can see its kind, even where kinds do not count. */
export function bySpelling(machines: Pair<Machine>): Labelling {
  return (action, kind, side) => {
    const { lexicon } = machines[side];
    return { label: `${lexicon.origin.ownCode ? "" : kind} ${spelledOut(action, lexicon)}` };
  };
}

/** What such code can see apart from the matches. It may count modes, so their order is part of that. */
const SURROUNDINGS: Readonly<Record<string, (lexicon: Lexicon) => unknown>> = {
  "they are written in other languages": ({ origin }) => origin.ownCode?.description,
  "their modes have other names or another order": ({ modes }) =>
    modes.slice(modes[1] ? 0 : 1).map(({ name }) => name),
  "their code outside the actions differs": (lexicon) => declaredCode(lexicon).map(({ text }) => text),
  "it can see options or rules that differ": ({ origin }) => origin.ownCode?.surroundings(),
  "they end lines at other characters": ({ lineEnds }) => lineEnds.key,
};

export function unlikeSurroundings(machines: Pair<Machine>): string | undefined {
  return Object.entries(SURROUNDINGS).find(([, read]) => {
    const [old, newer] = both((side) => JSON.stringify(read(machines[side].lexicon)));
    return old !== newer;
  })?.[0];
}
