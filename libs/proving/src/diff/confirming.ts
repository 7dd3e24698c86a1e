// The interpreter has the last word, so that no difference is shown which `scan` would not show.
import type { Machine } from "@lexgen/model";
import { END_MARK } from "@lexgen/source";
import { lineOf } from "../source-line";
import type { Difference, DifferingToken } from "./comparison";
import { type Letters, readsBytes } from "./letters";
import { type Output, outputOf, partingIn } from "./outputs";
import type { Witness } from "./search";
import { both, type Pair, type Parting } from "./standing";

/** Undefined if `scan` shows no difference in what counts. */
export function confirmed(
  { letters: spelled, parting }: Witness,
  machines: Pair<Machine>,
  letters: Letters,
  counts: { readonly kinds: boolean; readonly skipped: boolean },
): Difference | undefined {
  const outputsOf = ({ input, isLatin1 }: ReturnType<Letters["spell"]>): Pair<Output> =>
    both((side) => outputOf(machines[side], input, isLatin1));
  const kinds = String(parting.map((it) => (typeof it === "object" ? it.kind : null)));
  const shortest = letters.spell(spelled);
  const text =
    padded(spelled, machines, letters)
      .map((it) => letters.spell(it))
      .find((it) => !isCutAtEnd(it.input, machines) && String(partingIn(outputsOf(it), counts)) === kinds) ??
    shortest;

  const outputs = outputsOf(text);
  if (!partingIn(outputs, counts)) return undefined;
  const [old, newer] = both((side) => differingToken(parting[side], outputs[side], machines[side]));
  // Left to itself, `scan` takes a text with many NULs for UTF-16.
  const encoding = text.isLatin1 ? "latin-1" : /\0.*\0/s.test(text.input) ? "utf-8" : undefined;
  return {
    input: text.input,
    ...(encoding && { encoding }),
    old: outputs[0].tokens,
    new: outputs[1].tokens,
    at: { old, new: newer },
    skippedOnly: !partingIn(outputs, { ...counts, skipped: false }),
  };
}

/** Whether `scan` would give a lexicon less than the whole of a file with this text. */
export function isCutAtEnd(input: string, machines: Pair<Machine>): boolean {
  return END_MARK.test(input) && !machines.every(readsBytes);
}

/** The inputs with one more letter, if a mark at the start or the end would be passed over without it. */
function padded(
  spelled: readonly number[],
  machines: Pair<Machine>,
  letters: Letters,
): (readonly number[])[] {
  const { input } = letters.spell(spelled);
  const whole = [...letters.codes.keys()].filter((letter) => letters.start.steps[letter]?.next.isBetween);
  if (letters.encoding && input.startsWith("\ufeff")) return whole.map((letter) => [letter, ...spelled]);
  return isCutAtEnd(input, machines) ? whole.map((letter) => [...spelled, letter]) : [];
}

function differingToken(sighting: Parting[0], { error }: Output, { lexicon }: Machine): DifferingToken {
  const { kind = null, span } = typeof sighting === "object" ? sighting : {};
  return { kind, ...(span && { place: lineOf(span, lexicon.source) }), ...(error && { error }) };
}
