import {
  type Alphabet,
  type Budget,
  cached,
  chars,
  DEAD,
  type Dfa,
  Guard,
  type Regex,
  RegexCompiler,
} from "@lexgen/automaton";
import type { Match } from "@lexgen/compiler";
import type { Machine } from "@lexgen/model";
import type { Approach } from "./goals";

/** The automata of some expressions, each built when it is first needed. */
export class Recognizers {
  private readonly compiler: RegexCompiler;
  private readonly automata = new Map<Regex, Dfa<Guard>>();

  constructor(machine: Machine, regexes: readonly Regex[], budget: Budget) {
    this.compiler = new RegexCompiler([...regexes, ...machine.compiler.alphabet.classes.map(chars)], budget);
  }

  /** It tells apart all that the machine's does, and the characters that only alternatives do. */
  get alphabet(): Alphabet {
    return this.compiler.alphabet;
  }

  automatonOf(regex: Regex): Dfa<Guard> {
    return cached(this.automata, regex, () => {
      this.compiler.prepare(regex);
      return this.compiler.compile(regex);
    });
  }

  matches(regex: Regex, text: string, endsInput: boolean): boolean {
    const dfa = this.automatonOf(regex);
    let state = dfa.starts[0]!;
    for (const character of text)
      if ((state = dfa.next(state, character.codePointAt(0)!)) === DEAD) return false;
    const guard = dfa.labels[state];
    return guard !== undefined && (endsInput || guard !== Guard.atEnd);
  }

  /** Whether a match of the approach's token has come by way of it. */
  isTaken({ alternative, regex }: Approach, { found, start, isAtLineStart }: Match, input: string): boolean {
    const { outcome, reach } = found!;
    const counts = alternative.tail ? outcome.splits.includes(alternative) : outcome.splits.length === 0;
    return (
      counts &&
      (isAtLineStart || !alternative.atLineStart) &&
      this.matches(regex, input.slice(start, start + reach), start + reach === input.length)
    );
  }
}
