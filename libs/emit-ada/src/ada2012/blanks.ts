// Where skipped text may be cut. A lexicon may skip blanks one by one, in runs, or together with line ends
// and comments; what counts is only that the tokens after them are the same wherever matching starts again.
import { CharSet, CR, LF } from "@lexgen/automaton";
import type { PlanOutcome, PlanState } from "@lexgen/codegen";
import { type Reached, type Start, symbolsFrom, type Walk } from "./walk";

export const [TAB, SPACE] = [0x09, 0x20];

/** Other characters are too rare to repay a test. A later one may count on the earlier, as CR does on LF. */
const CANDIDATES = [SPACE, TAB, LF, CR];

/** Bytes of which any number may be passed at the start of a match, if the line ends among them are counted. */
export function blanksOf(walk: Walk, starts: readonly Start[]): CharSet {
  const isPassed = (blanks: CharSet): boolean =>
    starts.every(({ mode, state }) =>
      blanks.codes.every((byte) => {
        const after = walk.next(state, byte);
        if (after) return mayCutAt(walk, after, blanks, walk.startsOf([mode]));
        // END_OF_LINE takes an LF with its CR, whatever else that LF would be.
        const isHalf = byte === CR && walk.plan.lineEnds.joinsCrLf && !blanks.has(LF);
        return walk.lineEnds.has(byte) && !isHalf && walk.isSkipped(mode.endOfLine);
      }),
    );
  return CANDIDATES.reduce((blanks, byte) => {
    const more = blanks.union(CharSet.of(byte));
    return isPassed(more) ? more : blanks;
  }, CharSet.of());
}

/** Whether a match that has come to `state` is skipped, and takes nothing more that would not be skipped anyway. */
export function mayCutAt(walk: Walk, state: PlanState, blanks: CharSet, starts: readonly Start[]): boolean {
  if (!walk.isSkipped(state.outcome)) return false;
  const amongBlanks = new Set([state]);
  const onward: Pair[] = [];
  for (const from of amongBlanks) {
    if ([from.outcome, from.outcomeAtEnd].some((it) => it && !walk.isSkipped(it))) return false;
    for (const symbol of symbolsFrom([from]).codes) {
      const old = walk.next(from, symbol)!;
      if (blanks.has(symbol)) amongBlanks.add(old);
      else onward.push(...starts.map((it) => ({ old, fresh: walk.next(it.state, symbol), hasGrown: false })));
    }
  }
  return skipAlike(walk, onward);
}

/** The match that goes on past the blanks, and a fresh one from their end, after the same text. */
interface Pair {
  readonly old: Reached;
  readonly fresh: Reached;
  /** Whether the old one has accepted some of that text. */
  readonly hasGrown: boolean;
}

/** Whether, on any text, the old match either does not grow, or ends where the fresh one does and both are skipped. */
function skipAlike(walk: Walk, firsts: readonly Pair[]): boolean {
  const pairs = new Map<string, Pair>();
  const add = (pair: Pair): unknown =>
    pairs.set(`${pair.old?.number} ${pair.fresh?.number} ${pair.hasGrown}`, pair);
  firsts.forEach(add);
  for (const { old, fresh, hasGrown } of pairs.values()) {
    if (!old && !hasGrown) continue;
    if (!old || !fresh) return false;
    const agree = (ours?: PlanOutcome, theirs?: PlanOutcome): boolean =>
      ours ? walk.isSkipped(ours) && walk.isSkipped(theirs) : !(hasGrown && theirs);
    if (!agree(old.outcome, fresh.outcome)) return false;
    if (!agree(old.outcomeAtEnd ?? old.outcome, fresh.outcomeAtEnd ?? fresh.outcome)) return false;
    for (const symbol of symbolsFrom([old, fresh]).codes)
      add({
        old: walk.next(old, symbol),
        fresh: walk.next(fresh, symbol),
        hasGrown: hasGrown || old.outcome !== undefined,
      });
  }
  return true;
}
