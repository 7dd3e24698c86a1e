// Two scanners are twins if each mode has its like in the other, with the same matches and the very same actions.
// Then they do the same whatever those actions mean, so no stack has to be followed, and no code run.
import type { Budget } from "@lexgen/automaton";
import { NO_EFFECT } from "@lexgen/compiler";
import type { Machine } from "@lexgen/model";
import type { Meaning } from "../walk/mode-automaton";
import { Walker } from "../walk/walker";
import { declaredCode, spelledOut } from "./copied-code";
import type { Letters } from "./letters";
import { Search } from "./search";
import { both, type Pair, together } from "./standing";

/** Why they are no twins. With a `mode`, that has other matches in the two, or other actions, on these letters. */
export interface Unlikeness {
  readonly mode?: string;
  readonly letters?: readonly number[];
}

/** `steers` says that code may name modes, see kinds, or move the scanner. */
export function unlikenessOf(
  machines: Pair<Machine>,
  letters: Letters,
  { ignoresKinds, steers }: { readonly ignoresKinds: boolean; readonly steers: boolean },
  budget: Budget,
): Unlikeness | undefined {
  const lexicons = both((side) => machines[side].lexicon);
  const [olds, newers] = both((side) => lexicons[side].modes.map(({ name }) => name));
  const namesModes = olds[0] === newers[0] && olds.every((name) => newers.includes(name));
  const [oldCode, newCode] = both((side) =>
    JSON.stringify(declaredCode(lexicons[side]).map(({ text }) => text)),
  );
  if (olds.length !== newers.length || (steers && (oldCode !== newCode || (!namesModes && olds.length > 1))))
    return {};

  const walkers = both((side) => {
    const meaning: Meaning = (action, kind) => ({
      ...NO_EFFECT,
      yields: true,
      kind: `${ignoresKinds ? "" : kind} ${spelledOut(action, lexicons[side], namesModes)}`,
    });
    return new Walker(machines[side], meaning, budget);
  });
  for (const [mode, name] of olds.entries()) {
    const modes = [mode, namesModes ? newers.indexOf(name) : mode];
    const search = new Search(walkers, letters, ({ kind }) => kind, budget);
    search.run(
      [true, false].map((startsLine) =>
        together(both((side) => walkers[side].start(modes[side], startsLine))),
      ),
    );
    const [first] = search.witnesses.values();
    if (first) return { mode: olds.length > 1 ? name : "", letters: first.letters };
  }
  return undefined;
}
