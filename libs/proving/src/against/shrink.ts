// Cuts an input down for as long as the two scanners disagree on it in the same way.
import type { Answer, Disagreement } from "./disagreement";

/** It yields each input for the other scanner, and is given the answer. */
export type Dialogue<Result> = Generator<string, Result, Answer>;

/** Each costs a run of the other scanner. */
const MOST_TRIES = 100;

export function* shrunk(
  first: Disagreement,
  compare: (input: string, answer: Answer) => Disagreement | undefined,
): Dialogue<Disagreement> {
  let best = first;
  const tried = new Set([first.input]);
  function* holds(input: string): Dialogue<boolean> {
    if (tried.has(input) || tried.size > MOST_TRIES) return false;
    tried.add(input);
    const found = compare(input, yield input);
    if (found?.signature !== first.signature) return false;
    best = found;
    return true;
  }

  /** Drops runs of pieces, from half of them down to one at a time. */
  function* drop(pieces: string[]): Dialogue<void> {
    for (let size = Math.ceil(pieces.length / 2); size > 0; size = size > 1 ? Math.ceil(size / 2) : 0) {
      for (let end = pieces.length; end > 0 && tried.size <= MOST_TRIES; end -= size) {
        const rest = pieces.toSpliced(Math.max(0, end - size), Math.min(size, end));
        if (yield* holds(rest.join(""))) pieces = rest;
      }
    }
  }

  for (const window of windowsOf(first)) if (yield* holds(window)) break;
  yield* drop(piecesOf(best));
  yield* drop([...best.input]);
  return best;
}

/** The input, cut where the lexicon's tokens end. */
function piecesOf({ input, scan }: Disagreement): string[] {
  const cuts = [...new Set([0, ...scan.tokens.map(({ end }) => end), input.length])].sort((a, b) => a - b);
  return cuts.slice(1).map((end, at) => input.slice(cuts[at], end));
}

/** Ever wider stretches around the place where the two part, if that is known. */
function* windowsOf(disagreement: Disagreement): Generator<string> {
  const { scan, index, own, other } = disagreement;
  if (index === undefined) return;
  const pieces = piecesOf(disagreement);
  const from = scan.tokens.filter(({ isSkipped }) => !isSkipped)[index - 1]?.end ?? 0;
  const to = Math.max(own?.end ?? from, (own?.start ?? from) + (other?.text.length ?? 0));
  let [first, last, offset] = [0, 0, 0];
  for (const { length } of pieces) {
    if (offset < from) first++;
    if (offset < to) last++;
    offset += length;
  }
  for (let margin = 0; margin < pieces.length; margin = 3 * margin + 1)
    yield pieces.slice(Math.max(0, first - margin), last + margin).join("");
}
