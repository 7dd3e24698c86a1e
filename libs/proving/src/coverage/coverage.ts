// The tokens and alternatives that no test has reached.
import { Budget, cached, type Regex } from "@lexgen/automaton";
import type { Match } from "@lexgen/compiler";
import type { Machine } from "@lexgen/model";
import { isWithinLimits } from "../limits";
import { forEachMatch, legible } from "../scanning";
import { ExampleFinder } from "./examples";
import { type Approach, type Goal, Goals } from "./goals";
import { Recognizers } from "./recognizers";

export interface Unreached {
  readonly what: "token" | "alternative";
  /** The token's kind, or the alternative as it is written. */
  readonly text: string;
  /** Present if the token has another action in other modes. */
  readonly modes?: string[];
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** An input that would reach it. Absent if the search for one has met its limit. */
  readonly example?: string;
}

export interface CoverageReport {
  /** What no input can reach is not counted. */
  readonly tokens: { readonly reached: number; readonly total: number };
  readonly alternatives: { readonly reached: number; readonly total: number };
  /** In the order of the text. An alternative is left out if all that holds it is listed. */
  readonly unreached: Unreached[];
  /** False if a limit has kept some alternatives from being followed. */
  readonly isComplete: boolean;
}

export class Coverage {
  private readonly goals: Goals;
  private readonly reached = new Set<Goal>();
  /** By token, those to alternatives that have not been reached yet. */
  private readonly open = new Map<number, Approach[]>();
  private readonly seen = new Set<string>();
  private recognizers: Recognizers;
  private isComplete: boolean;

  /** The lexicon's own tests count from the start. */
  constructor(
    private readonly machine: Machine,
    private readonly maxStates?: number,
  ) {
    const budget = new Budget(maxStates);
    this.goals = new Goals(machine.lexicon, budget);
    this.isComplete = isWithinLimits(() => this.goals.addAlternatives());
    const approaches = this.goals.all.flatMap(({ approaches }) => [...approaches]);
    for (const [token, some] of approaches)
      cached(this.open, token, () => []).push(...some.filter(({ goal }) => !goal.token));
    const regexes = approaches.flatMap(([, some]) => some.map(({ regex }) => regex));
    this.recognizers = new Recognizers(machine, regexes, new Budget(maxStates));
  }

  addInput(input: string): void {
    forEachMatch(this.machine, input, (match) => this.addMatch(match, input));
  }

  /** A `pragma Matches` reaches alternatives, and no token, as it does not ask which one would win. */
  addPatternTests(): void {
    for (const test of this.machine.lexicon.tests) {
      if (test.pragma !== "Matches") continue;
      this.follow(() => {
        const passages = this.goals.passagesIn(test.alternatives());
        const regexes: Regex[] = passages.map(({ regex }) => regex);
        const recognizers = new Recognizers(this.machine, regexes, new Budget(this.maxStates));
        for (const { place, regex } of passages) {
          const goal = this.goals.ofPlace(place);
          if (goal && test.texts.some(({ text }) => recognizers.matches(regex, text, true)))
            this.reached.add(goal);
        }
      });
    }
  }

  report(): CoverageReport {
    const finder = new ExampleFinder(this.machine, this.recognizers, new Budget(this.maxStates));
    const examples = new Map<Goal, string | undefined>();
    for (const goal of this.goals.all.filter((it) => !this.reached.has(it))) {
      let example: string | undefined;
      const isKnown = isWithinLimits(() => (example = finder.exampleOf(goal)));
      if (example !== undefined || !isKnown) examples.set(goal, example);
    }
    const missed = [...examples.keys()].sort(
      (a, b) => a.place.start - b.place.start || b.place.end - a.place.end,
    );
    const countOf = (isToken: boolean): CoverageReport["tokens"] => {
      const count = (goals: Iterable<Goal>): number =>
        [...goals].filter((it) => !it.token !== isToken).length;
      return { reached: count(this.reached), total: count(this.reached) + count(missed) };
    };
    const files = this.machine.lexicon.source.includedFiles.map(({ fileName }) => fileName);
    return {
      tokens: countOf(true),
      alternatives: countOf(false),
      unreached: this.outermost(missed)
        .map((goal) => this.described(goal, examples.get(goal)))
        .sort(
          (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column,
        ),
      isComplete: this.isComplete,
    };
  }

  private addMatch(match: Match, input: string): void {
    const { kind, action, found, start, isAtLineStart } = match;
    if (action) this.reached.add(this.goals.ofToken(kind, action));
    const open = found && this.open.get(found.outcome.token);
    if (!open?.length) return;
    const { outcome, reach } = found!;
    const key = `${match.mode} ${isAtLineStart} ${start + reach === input.length} ${input.slice(start, start + reach)}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    for (const approach of open)
      this.follow(() => {
        if (!this.reached.has(approach.goal) && this.recognizers.isTaken(approach, match, input))
          this.reached.add(approach.goal);
      });
    this.open.set(
      outcome.token,
      open.filter(({ goal }) => !this.reached.has(goal)),
    );
  }

  private follow(work: () => void): void {
    if (!isWithinLimits(work)) this.isComplete = false;
  }

  /** `missed` is in the order of the text. */
  private outermost(missed: readonly Goal[]): Goal[] {
    const scanned = new Set(
      [...this.reached].flatMap(({ token, approaches }) => (token ? [...approaches.keys()] : [])),
    );
    let end = 0;
    return missed.filter(({ token, place, approaches }) => {
      if (token) return true;
      const isInner = place.end <= end;
      end = Math.max(end, place.end);
      return !isInner && [...approaches.keys()].some((id) => scanned.has(id));
    });
  }

  private described({ token, place }: Goal, example: string | undefined): Unreached {
    const { source, modes } = this.machine.lexicon;
    const hasOtherAction =
      token && modes.some(({ actions }) => (actions.get(token.kind) ?? token.action) !== token.action);
    const { file, line, column } = source.placeOf((hasOtherAction ? token.action.span : place).start);
    return {
      what: token ? "token" : "alternative",
      text: token?.kind ?? source.slice(place),
      ...(hasOtherAction && { modes: token.modes.map((mode) => modes[mode]!.name) }),
      file: file.fileName,
      line,
      column,
      ...(example !== undefined && { example: legible(example, this.machine) }),
    };
  }
}
