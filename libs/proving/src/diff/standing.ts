// How two scanners stand to each other at one point of an input, and what a move of each makes of that.
import type { Move, Place, Sighting } from "../walk/walker";

export type Pair<Item> = readonly [old: Item, newer: Item];

/** What counts of a token. Undefined for one that does not count at all. */
export type Lens = (sighting: Sighting) => string | undefined;

/** The first tokens in which the two differ. Undefined stands for the end, and `stuck` for a scanner that never advances. */
export type Parting = Pair<Sighting | "stuck" | undefined>;

/** A token that one has shown, and the other not yet. */
interface Shown {
  readonly sighting: Sighting | "stuck";
  readonly label: string;
  /** It starts `here`, where the token in hand of scanner 0 or 1 does, or at some other `past` point. */
  readonly start: "here" | 0 | 1 | "past";
}

export interface Standing {
  /** Absent for a scanner whose further moves cannot matter. */
  readonly places: Pair<Place | undefined>;
  /** At most one of the two is ahead. */
  readonly ahead: Pair<readonly Shown[]>;
  /** Whether the tokens in hand start at one point. */
  readonly startTogether: boolean;
  /** Once this is known, all that remains is to find an end for the input. */
  readonly parting?: Parting;
}

export function together(places: Pair<Place>): Standing {
  return { places, ahead: [[], []], startTogether: true };
}

export function both<Item>(make: (side: 0 | 1) => Item): Pair<Item> {
  return [make(0), make(1)];
}

/** `sightings` are those of the moves, or at the end of the input all that is left to see. */
export function compared(
  { ahead, startTogether }: Standing,
  sightings: Pair<readonly (Sighting | "stuck")[]>,
  lens: Lens,
): Pair<readonly Shown[]> {
  const queues = both((side) => [...ahead[side], ...sightings[side].flatMap((it) => shown(it, side, lens))]);
  const areAlike = (one: Shown, other: Shown | undefined): boolean =>
    one.label === other?.label &&
    (one.start === other.start || (startTogether && [one, other].every(({ start }) => isInHand(start))));
  const alike = queues[0].findIndex((it, at) => !areAlike(it, queues[1][at]));
  return both((side) => queues[side].slice(alike < 0 ? queues[0].length : alike));
}

/** Undefined if both are stuck, which is alike. */
export function afterMoves(
  before: Standing,
  moves: Pair<Move | undefined>,
  lens: Lens,
): Standing | undefined {
  if (before.parting) return before;
  const isStuck = both((side) => moves[side] !== undefined && !moves[side].place);
  const sightings = both((side) => [
    ...(moves[side]?.sightings ?? []),
    ...(isStuck[side] ? ["stuck" as const] : []),
  ]);
  const areStuck = isStuck[0] && isStuck[1];
  // Two that both fail here may go round their empty tokens in any way.
  const queues = areStuck
    ? compared(
        { ...before, ahead: [[], []] },
        both((side) => sightings[side].filter((it) => it === "stuck" || !it.isEmpty)),
        lens,
      )
    : compared(before, sightings, lens);
  if (areStuck && queues[0].length === 0) return undefined;
  if (queues[0][0] && queues[1][0]) {
    const parting = both((side) => queues[side][0]!.sighting);
    return { places: [undefined, undefined], ahead: [[], []], startTogether: true, parting };
  }

  const anew = both((side) => moves[side]?.startsAnew ?? false);
  // An empty token may be shown by the other later on, but one with text has ended here for good.
  const carried = ({ sighting, label, start }: Shown, side: 0 | 1): Shown => {
    const other = side === 0 ? 1 : 0;
    const isAtTheirs = anew[other]
      ? start === "here"
      : start === other || (start === side && before.startTogether);
    const isOpen = sighting !== "stuck" && sighting.isEmpty && isAtTheirs;
    return { sighting, label, start: isOpen ? other : "past" };
  };
  const ahead = both((side) => queues[side].map((it) => carried(it, side)));
  return {
    places: both((side) =>
      ahead[side].some(({ start }) => start === "past") ? undefined : moves[side]?.place,
    ),
    ahead,
    startTogether: anew[0] === anew[1] && (anew[0] || before.startTogether),
  };
}

function isInHand(start: Shown["start"]): boolean {
  return typeof start === "number";
}

function shown(sighting: Sighting | "stuck", side: 0 | 1, lens: Lens): Shown[] {
  if (sighting === "stuck") return [{ sighting, label: "", start: "here" }];
  const label = lens(sighting);
  if (label === undefined) return [];
  return [{ sighting, label: `${label} ${sighting.isEmpty}`, start: sighting.startsHere ? "here" : side }];
}

export function kindsIn(parting: Parting): string {
  return parting.map(kindOf).join(" ");
}

function kindOf(sighting: Parting[0]): string {
  return typeof sighting === "object" ? sighting.kind : `(${sighting})`;
}

/** Equal for two that any input takes to the same partings. */
export function keyOf({ places, ahead, startTogether, parting }: Standing): string {
  if (parting) return kindsIn(parting);
  const keyOfSide = (side: 0 | 1): string => {
    const place = places[side];
    const queue = ahead[side].map((it) => `${kindOf(it.sighting)} ${it.label} ${it.start}`);
    return `${place ? `${place.progress.id}${place.isKept ? "+" : ""} ${place.stack}` : ""} ${queue}`;
  };
  return `${keyOfSide(0)}${startTogether ? "=" : "/"}${keyOfSide(1)}`;
}
