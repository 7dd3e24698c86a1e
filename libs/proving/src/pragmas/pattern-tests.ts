// `pragma Matches` and `pragma Rejects`. The text is a whole input, so it starts a line and ends with its tail.
import {
  AutomatonTooLarge,
  Budget,
  cached,
  choice,
  DEAD,
  type Dfa,
  type Regex,
  RegexCompiler,
  shortestMatch,
  wholeMatchOf,
} from "@lexgen/automaton";
import { describeSet, type Machine, type PatternTest, type TestText } from "@lexgen/model";
import { grouped, type Problems, resultOrFault } from "@lexgen/source";
import { helpFor, lineOf, shown, shownToEnd } from "./wording";

/** How far an automaton gets in a text. */
interface Reach {
  readonly state: number;
  readonly read: number;
  /** The length of the longest match, or -1. */
  readonly matched: number;
}

function reachOf(dfa: Dfa<unknown>, text: string): Reach {
  let state = dfa.starts[0]!;
  let [read, matched] = [0, -1];
  for (;;) {
    if (dfa.labels[state] !== undefined) matched = read;
    const code = text.codePointAt(read);
    const next = code === undefined ? DEAD : dfa.next(state, code);
    if (next === DEAD) return { state, read, matched };
    state = next;
    read += code! > 0xffff ? 2 : 1;
  }
}

export class PatternTester {
  /** All the tests of a lexicon together may cost as much as its scanner. */
  private readonly budget: Budget;
  private readonly automata = new Map<string, Dfa<unknown> | AutomatonTooLarge>();

  constructor(
    private readonly machine: Machine,
    private readonly problems: Problems,
  ) {
    this.budget = new Budget(machine.compiler.budget.maxStates);
  }

  run(test: PatternTest, given: TestText): "passed" | "failed" {
    const { lexicon } = this.machine;
    const { text } = given;
    const name = test.pattern;
    const dfa = cached(this.automata, name.text, () => this.compile(test.alternatives().map(wholeMatchOf)));
    if (dfa instanceof AutomatonTooLarge) {
      const limit = `the limit of ${grouped(this.budget.maxStates)} DFA states`;
      const need = dfa.exceeded === "states" ? `more than ${limit}` : `more work than ${limit} allows`;
      const help = "simplify the pattern, or raise the limit with --max-states";
      this.problems.error("limit", given, `testing ${name.text} needs ${need}`, help);
      return "failed";
    }

    const reach = reachOf(dfa, text);
    const matches = reach.matched === text.length;
    if (matches === (test.pragma === "Matches")) return "passed";
    if (this.problems.isFlooded) return "failed";
    const subject = `${name.text} (${lineOf(lexicon, name)})`;
    const [message, help] = matches
      ? [
          `${subject} matches ${shown(text)}, which it should reject`,
          "narrow the pattern, or move this text to a `pragma Matches`",
        ]
      : [
          `${subject} does not match ${shown(text)}`,
          helpFor(text, this.lackOfTail(test, text), shortfall(dfa, text, reach)),
        ];
    this.problems.error("test-failed", given, message, help);
    return "failed";
  }

  private lackOfTail(test: PatternTest, text: string): string | undefined {
    const heads = test.alternatives().flatMap(({ head, tail }) => (tail ? [head] : []));
    const dfa = heads.length > 0 && text !== "" ? this.compile(heads) : undefined;
    const isHead = dfa && !(dfa instanceof AutomatonTooLarge) && reachOf(dfa, text).matched === text.length;
    return isHead ? "that is only the part before `#`, and the text must hold the tail too" : undefined;
  }

  private compile(alternatives: readonly Regex[]): Dfa<unknown> | AutomatonTooLarge {
    return resultOrFault(AutomatonTooLarge, () => {
      const regex = choice(alternatives);
      const compiler = new RegexCompiler([regex], this.budget);
      compiler.prepare(regex);
      return compiler.compile(regex);
    });
  }
}

/** Where the pattern and a text that it does not match part ways. */
function shortfall(dfa: Dfa<unknown>, text: string, { state, read, matched }: Reach): string {
  const rest = shortestMatch(dfa, [state]);
  if (rest === undefined) return "it matches no text at all";
  if (read === text.length) return `it needs more, as in ${shownToEnd(text + rest)}`;
  const found = shown(String.fromCodePoint(text.codePointAt(read)!));
  const wanted = dfa.charactersFrom(state);
  const front = shownToEnd(text.slice(0, read));
  if (read === 0 && !wanted.isEmpty) return `it starts with ${describeSet(wanted)}, and not with ${found}`;
  if (matched === read) return `it matches ${front}, and cannot go on with ${found}`;
  return `after ${front} it needs ${describeSet(wanted)}, and not ${found}`;
}
