// An action that asks for the start condition, or for its text's first or last character, does one sure thing
// for each answer. A lexicon says that with a token for each.
import type { Conducts, DoubtKind, Known, Reading, Rule } from "@lexgen/aflex";
import { ASCII, CharSet, groupedBy } from "@lexgen/automaton";
import type { Edges, Side } from "./edges";
import type { Form } from "../forms";

/** Some of a rule's matches, and what its action does for them. */
export interface Case {
  readonly modes: readonly number[];
  /** Absent for `<<EOF>>`. */
  readonly head?: Form;
  /** The characters that its matches have at one side, unless it has all those of its rule. */
  readonly edge?: { readonly side: Side; readonly set: CharSet };
  readonly reading: Reading;
}

const MOST_CASES = 16;
/** Of one action, for one way to split it. */
const MOST_READINGS = 600;

/** A rule is split only where that leaves fewer doubts. */
export function casesOf(rule: Rule, head: Form | undefined, conducts: Conducts, edges: Edges): Case[] {
  const whole: Case = { modes: conducts.modes.get(rule)!, head, reading: conducts.of(rule) };
  const { asked } = whole.reading;
  // Where a tail follows, two parts could each take the same match, and split it differently.
  const hasTail = rule.pattern?.tail !== undefined;
  const sides = (["first", "last"] as const).filter(
    (side) => head && asked.has(side) && !(side === "last" && hasTail),
  );
  let best = [whole];
  for (const byMode of asked.has("mode") && whole.modes.length > 1 ? [false, true] : [false]) {
    for (const side of byMode ? [undefined, ...sides] : sides) {
      const limit = doubtsIn(best);
      const cases =
        limit > 0 && split(whole, byMode, side, (known) => conducts.of(rule, known), edges, limit);
      if (cases && cases.length <= MOST_CASES) best = cases;
    }
  }
  return best;
}

function doubtsIn(cases: readonly Case[]): number {
  return new Set(cases.flatMap(({ reading }) => reading.doubts.map(({ kind }) => kind))).size;
}

/** Undefined unless it leaves fewer kinds of doubt than `limit`. */
function split(
  { modes, head }: Case,
  byMode: boolean,
  side: Side | undefined,
  read: (known: Known) => Reading,
  edges: Edges,
  limit: number,
): Case[] | undefined {
  const all = side ? edges.charactersOf(head!, side) : CharSet.empty;
  if (!all || (side && edges.mayBeEmpty(head!) === undefined)) return undefined;
  // What lies beyond ASCII is one byte to the action, and perhaps several characters to a lexicon.
  const { codes } = all.intersect(ASCII);
  const answers = side && all.max <= ASCII.max ? codes : [...codes, undefined];
  const modeLists = byMode ? modes.map((mode) => [mode]) : [modes];
  if (answers.length * modeLists.length > MOST_READINGS) return undefined;

  const doubts = new Set<DoubtKind>();
  const answered: { modes: readonly number[]; set: CharSet; reading: Reading }[] = [];
  for (const own of modeLists) {
    const mode = byMode ? own[0] : undefined;
    const given = (code?: Known["first"]): Reading => read({ mode, ...(side && { [side]: code }) });
    for (const code of answers) {
      const reading = side && code === undefined ? beyondAscii(given) : given(code);
      for (const { kind } of reading.doubts) doubts.add(kind);
      // A long action is costly to read, and mostly shows at the first answer that nothing is gained.
      if (doubts.size >= limit || doubts.has("unreadable")) return undefined;
      answered.push({ modes: own, set: code === undefined ? all.minus(ASCII) : CharSet.of(code), reading });
    }
  }
  const pieces = groupedBy(answered, (it) => `${it.modes[0]} ${effectOf(it.reading)}`).map((alike) => ({
    ...alike[0]!,
    set: CharSet.union(alike.map(({ set }) => set)),
  }));
  const cases = groupedBy(pieces, ({ set, reading }) => `${set.key} ${effectOf(reading)}`).map((alike) => {
    const { set, reading } = alike[0]!;
    const isWhole = !side || set.key === all.key;
    return {
      modes: alike.flatMap((it) => it.modes),
      head: isWhole ? head : edges.narrowed(head!, side, set),
      edge: isWhole ? undefined : { side, set },
      reading,
    };
  });
  return head && cases.some((it) => !it.head) ? undefined : cases;
}

/** The compiler decides whether such a byte has a sign, so the action must do the same either way. */
function beyondAscii(given: (code?: Known["first"]) => Reading): Reading {
  const [signed, unsigned] = [given([-0x80, -1]), given([0x80, 0xff])];
  return effectOf(signed) === effectOf(unsigned) ? unsigned : given();
}

function effectOf({ modeChanges, cut, keep, yields, token, results, doubts }: Reading): string {
  return JSON.stringify([modeChanges, cut, Boolean(keep), yields, token, results, doubts], (key, value) =>
    key === "site" ? undefined : value,
  );
}
