// Why a scan gave another token than a `pragma Expect` lists.
import { DEAD, Guard, LF } from "@lexgen/automaton";
import type { Match, Token } from "@lexgen/compiler";
import type { ExpectedToken, Machine } from "@lexgen/model";
import { lineOf, shown, shownToEnd } from "./wording";

/** How the patterns of an expected token fare at one place of the input. Offsets are into the input. */
interface Attempt {
  /** The end of their longest match, with any tail. */
  readonly end?: number;
  /** Whether a `#` alternative of some other token matches there. */
  readonly rivalLooksAhead: boolean;
}

export class Causes {
  constructor(
    private readonly machine: Machine,
    private readonly input: string,
    private readonly matches: readonly Match[],
  ) {}

  /** `before` is the last token that was as expected. */
  of(expected: ExpectedToken | undefined, found: Token | undefined, before: Token | undefined): string[] {
    const since = this.matches.filter(({ start }) => start >= (before?.end ?? 0));
    const skipped = since.filter((it) => it.fate === "skipped" && it.start <= (found?.start ?? Infinity));
    const lost = expected && skipped.find(({ token }) => expected.kinds.has(token.kind));
    if (lost) return [this.skipping(lost)];
    if (!found && expected?.kind === "END_OF_INPUT" && this.matches.at(-1)?.kind !== "END_OF_INPUT")
      return ["END_OF_INPUT is a token only where an action names it"];
    if (!found)
      return skipped
        .filter(({ token }) => token.text.trim() !== "")
        .slice(0, 1)
        .map((it) => this.skipping(it));

    const match = since.find(
      ({ fate, token }) => fate === "yielded" && token.start === found.start && token.kind === found.kind,
    );
    const loss = expected && match && this.loss(expected, match);
    return [this.origin(found, match), loss].filter((it) => it !== undefined);
  }

  private skipping({ token, action }: Match): string {
    const why = action
      ? `its action on ${lineOf(this.machine.lexicon, action.span)} does not return`
      : "no action names it";
    return `${token.kind} ${shown(token.text)} is skipped, as ${why}`;
  }

  private origin({ kind, text }: Token, match: Match | undefined): string | undefined {
    const { lexicon } = this.machine;
    if (match?.action && match.kind !== kind)
      return `the action on ${lineOf(lexicon, match.action.span)} gives ${match.kind} the kind ${kind}`;
    if (kind === "UNRECOGNIZED") return `no token matches at ${shown(text)}`;
    const pattern = text === "" ? undefined : lexicon.patterns.find((it) => it.text === kind);
    return pattern && `${kind} is defined on ${lineOf(lexicon, pattern)}`;
  }

  /** Why the pattern of the expected token did not take the text of this match. */
  private loss({ kind, kinds }: ExpectedToken, match: Match): string | undefined {
    const { modes, patterns, matching } = this.machine.lexicon;
    if (kinds.has(match.kind) || kinds.has(match.token.kind) || match.token.start < match.start)
      return undefined;
    const isExpected = ({ id }: { id: number }): boolean => kinds.has(patterns[id]!.text);
    if (!modes[match.mode]!.tokens.some(isExpected)) {
      const isElsewhere = modes.some(({ tokens }) => tokens.some(isExpected));
      return isElsewhere
        ? `the mode here is ${modes[match.mode]!.name}, in which no action names ${kind}`
        : undefined;
    }

    const { end, rivalLooksAhead } = this.attempt(match, isExpected);
    if (end === undefined) return match.kind === "UNRECOGNIZED" ? undefined : `${kind} does not match there`;
    const own = shownToEnd(this.input.slice(match.start, end));
    if (rivalLooksAhead && (matching === "lexicon" || end >= match.start + match.length))
      return `${kind} matches ${own}, but the \`#\` of ${match.kind} wins`;
    if (end < match.start + match.length) return `${kind} matches only ${own}, and the longer match wins`;
    return `${kind} matches ${own} too, and loses the tie, as \`lexgen check\` explains`;
  }

  private attempt(
    { mode, start, isAtLineStart, kind }: Match,
    isExpected: (token: { id: number }) => boolean,
  ): Attempt {
    const { input } = this;
    const automaton = this.machine.automata[mode]!;
    const { subsets, rules, tokens } = automaton;
    let end: number | undefined;
    let rivalLooksAhead = false;
    let state = subsets.starts.at(isAtLineStart ? -1 : 0)!;
    for (let position = start; position < input.length;) {
      const code = input.codePointAt(position)!;
      if ((state = subsets.next(state, code)) === DEAD) break;
      position += code > 0xffff ? 2 : 1;
      const holds =
        position === input.length
          ? Guard.atEnd
          : input.charCodeAt(position) === LF
            ? Guard.none
            : Guard.notBeforeLf;
      for (const { rule, guard } of automaton.matchesAt(state)) {
        if (guard > holds) continue;
        const token = tokens[rules[rule]!.rank]!;
        if (isExpected(token)) end = position;
        else if (rules[rule]!.split && this.machine.lexicon.patterns[token.id]!.text === kind)
          rivalLooksAhead = true;
      }
    }
    return { end, rivalLooksAhead };
  }
}
