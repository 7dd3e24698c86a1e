// A set such as `.` takes one byte in lex, and one character in a lexicon. To such sets a character of two to four
// bytes looks like as many characters, so one automaton, run in both ways, tells whether that changes a match.
import { type Acceptance, DEAD, type Dfa, MAX_CODE_POINT } from "@lexgen/automaton";
import type { Machine } from "@lexgen/model";
import type { Problems } from "@lexgen/source";
import type { TokenRule } from "./reading/rules";

/** Where one text has led. `narrow` counts its characters before the first of several bytes. */
interface Place {
  readonly byCharacters: number;
  readonly byBytes: number;
  readonly narrow: number;
  readonly isWide: boolean;
}

const MOST_BYTES = 4;

/** Each token of the machine is one rule, which `ruleOf` gives by the token's id. */
export function warnOfWideCharacters(
  { automata }: Machine,
  ruleOf: ReadonlyMap<number, TokenRule>,
  problems: Problems,
): void {
  if (problems.list().some(({ code }) => code === "bytes-as-characters")) return;
  const mostKept = [...ruleOf.values()].reduce((most, { code }) => Math.max(most, code.kept ?? 0), 0);
  for (const { minimal } of automata) {
    const rule = findDiffering(
      minimal,
      (state) => ruleOf.get(minimal.labels[state]?.outcome?.token ?? -1),
      mostKept,
    );
    if (rule)
      return problems.warning(
        "bytes-as-characters",
        rule.written.pattern!,
        "lex counts bytes and the lexicon counts characters, so beyond ASCII this rule can match other text; others may too",
        "the two agree on Latin-1 text; in UTF-8, `.` or a class such as `[^a]` now takes a whole character",
      );
  }
}

/** A rule that wins other text in lex than in the lexicon, on some UTF-8 input. */
function findDiffering(
  { alphabet, rows, starts }: Dfa<Acceptance>,
  ruleAt: (state: number) => TokenRule | undefined,
  mostKept: number,
): TokenRule | undefined {
  const wide = alphabet.classOf(MAX_CODE_POINT);
  const next = (state: number, column: number): number => (state === DEAD ? DEAD : rows[state]![column]!);
  const places = new Map<string, Place>();
  const reach = (place: Place): void => {
    const { byCharacters, byBytes, narrow, isWide } = place;
    if (byCharacters !== DEAD || byBytes !== DEAD)
      places.set(`${byCharacters} ${byBytes} ${narrow} ${isWide}`, place);
  };
  /** Whether lex makes the same token of each further byte, as it does with the usual last rule. */
  const repeats = (rule: TokenRule): boolean =>
    rule.code.modeChanges.length === 0 && ruleAt(next(starts[0]!, wide)) === rule;

  const firsts = starts.map((it): Place => ({ byCharacters: it, byBytes: it, narrow: 0, isWide: false }));
  for (const [at, place] of firsts.entries()) places.set(`start ${at}`, place);
  for (const place of places.values()) {
    const { byCharacters, byBytes, narrow, isWide } = place;
    const ours = ruleAt(byCharacters);
    if (ours && isWide && (ours.mayPartCharacter || narrow < (ours.code.kept ?? 0))) return ours;

    const further = isWide ? narrow : Math.min(narrow + 1, mostKept);
    let before: number[] = [];
    for (let column = 0; column < alphabet.size; column++) {
      const [one, other] = [next(byCharacters, column), next(byBytes, column)];
      if (one === before[0] && other === before[1]) continue;
      before = [one, other];
      if (ruleAt(one) !== ruleAt(other)) return earlier(ruleAt(one), ruleAt(other));
      reach({ byCharacters: one, byBytes: other, narrow: further, isWide });
    }

    const after = next(byCharacters, wide);
    const expected = ruleAt(after);
    let state = next(byBytes, wide);
    let found = ruleAt(state);
    for (let bytes = 2; bytes <= MOST_BYTES; bytes++) {
      state = next(state, wide);
      found = ruleAt(state) ?? found;
      if (found !== expected) return earlier(found, expected);
      // A match may end within the character, so long as the token does not.
      if (found && !ruleAt(state) && !found.alternative.tail && found.code.kept === undefined)
        if (!firsts.includes(place) || !repeats(found)) return found;
      reach({ byCharacters: after, byBytes: state, narrow, isWide: true });
    }
  }
  return undefined;
}

/** Of two rules, the later is mostly the one that takes whatever is left. */
function earlier(one: TokenRule | undefined, other: TokenRule | undefined): TokenRule | undefined {
  return one && other && other.written.start < one.written.start ? other : (one ?? other);
}
