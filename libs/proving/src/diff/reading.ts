// Two scanners read one letter together.
import type { Duty } from "../walk/duty";
import type { Progress } from "../walk/progress";
import type { Walker } from "../walk/walker";
import { type Decoding, readsBytes, type Step } from "./letters";
import type { Pair } from "./standing";

export interface Reading {
  /** Absent for a scanner that reads no further. */
  readonly progress: Pair<Progress | undefined>;
  /** In the order of their ids. */
  readonly duties: readonly Duty[];
  readonly decoding: Decoding;
}

/** Calls `visit` with where each letter leads, unless a match cannot go on with it, or it breaks a duty. */
export function readOn(
  { progress: [old, newer], duties, decoding }: Reading,
  walkers: Pair<Walker>,
  visit: (next: Reading, letter: number) => void,
): void {
  let last: Reading | undefined;
  decoding.steps.forEach((step, letter) => {
    if (!step) return;
    const one = old && after(old, step, 0);
    if (old && !one) return;
    const other = newer && after(newer, step, 1);
    if (newer && !other) return;
    const left = dutiesAfter(duties, step, walkers[0]);
    if (!left) return;
    // Neighbouring letters mostly lead to the same.
    const isRepeat =
      last?.decoding === step.next &&
      last.progress[0] === one &&
      last.progress[1] === other &&
      last.duties.length === left.length &&
      last.duties.every((duty, at) => duty === left[at]);
    if (!isRepeat) visit((last = { progress: [one, other], duties: left, decoding: step.next }), letter);
  });
}

/** A scanner of characters does nothing between the bytes of one. */
export function mayMove({ machine }: Walker, { isBetween }: Decoding): boolean {
  return isBetween || readsBytes(machine);
}

export function sorted(duties: readonly Duty[]): readonly Duty[] {
  return duties.length < 2 ? duties : [...new Set(duties)].sort((a, b) => a.id - b.id);
}

function after(progress: Progress, { characters }: Step, side: 0 | 1): Progress | undefined {
  const character = characters[side];
  return character ? progress.after(character.index, character.width) : progress;
}

/** Undefined if the step breaks one. */
function dutiesAfter(
  duties: readonly Duty[],
  { characters }: Step,
  old: Walker,
): readonly Duty[] | undefined {
  if (duties.length === 0) return duties;
  const left: Duty[] = [];
  for (const duty of duties) {
    const character = characters[duty.owner === old.duties ? 0 : 1];
    const next = character ? duty.after(character.index) : duty;
    if (next === "broken") return undefined;
    if (next !== "met") left.push(next);
  }
  return sorted(left);
}
