import {
  type CharSet,
  chooseSplit,
  CR,
  findSplit,
  joinsCrLf,
  LF,
  type Outcome,
  type Split,
} from "@lexgen/automaton";
import { ENCODINGS } from "@lexgen/codegen";
import {
  type Action,
  EMPTY_MATCH_LIMIT,
  type Machine,
  MODE_STACK_LIMIT,
  type ModeChange,
} from "@lexgen/model";
import { grouped } from "@lexgen/source";
import { type Effect, effectOf } from "./action-effects";
import { Matcher } from "./matcher";
import { type Part, PartReader, partsBefore } from "./part-reader";

/** As in a generated TypeScript scanner. Columns and offsets count UTF-16 units. */
export interface Token {
  kind: string;
  text: string;
  line: number;
  column: number;
  start: number;
  end: number;
  /** Under `pragma Parts`, if its latest match has any. */
  parts?: Part[];
}

/** One match, and the token as its action left it. Kept text makes the token start earlier. */
export interface Match {
  readonly token: Token;
  /** Before any SET_KIND. */
  readonly kind: string;
  readonly action?: Action;
  readonly fate: "yielded" | "skipped" | "kept";
  readonly mode: number;
  readonly start: number;
  /** Before any shortening. */
  readonly length: number;
  readonly isAtLineStart: boolean;
  /** Absent for a predefined kind. `reach` is the length of all that has matched, with any tail. */
  readonly found?: { readonly outcome: Outcome; readonly reach: number };
}

/** The lexicon's actions have run into a limit on this input. */
export class ScannerFault extends RangeError {}

/** Runs a lexicon straight from its automata, on text that may come in pieces. */
export class Interpreter {
  /** That of the next match. */
  mode = 0;
  private readonly matchers: Matcher[];
  private readonly effects: Effect[];
  private readonly splits = new Map<Outcome, Split>();
  private readonly lineEnds: CharSet;
  private readonly joinsCrLf: boolean;
  private partReader?: PartReader;
  private readonly modeStack: number[] = [];

  /** The text of the unfinished token, and what has come since it was last tried. */
  private text = "";
  private waiting = "";
  /** These count from the start of the input. */
  private offset = 0;
  private line = 1;
  private lineStart = 0;
  private afterCr = -1;
  /** The modes that have had an empty token at this offset. */
  private readonly stalled = new Set<number>();
  private kept?: Token;
  private emptyMatches = 0;

  constructor(
    private readonly machine: Machine,
    private readonly sink: (token: Token, isSkipped: boolean) => void,
    private readonly onMatch?: (match: Match) => void,
  ) {
    this.matchers = machine.automata.map(({ minimal }) => new Matcher(minimal));
    this.lineEnds = machine.lexicon.lineEnds;
    this.joinsCrLf = joinsCrLf(this.lineEnds);
    this.effects = machine.lexicon.actions.map(effectOf);
    for (const [outcome, search] of machine.splits)
      this.splits.set(outcome, chooseSplit(search, ENCODINGS["utf-16"].width));
  }

  /** Gives each token that follows its parts. */
  withParts(): this {
    this.partReader = this.machine.parts && new PartReader(this.machine);
    return this;
  }

  write(chunk: string): void {
    this.waiting += chunk;
    // A long token is tried again only once it has grown by an eighth, which keeps the time linear.
    if (this.text.length <= 1024 || this.waiting.length >= this.text.length / 8) this.scan(false);
  }

  end(chunk = ""): void {
    this.waiting += chunk;
    this.scan(true);
    if (this.kept || this.machine.lexicon.modes[this.mode]!.actions.has("END_OF_INPUT"))
      this.deliver("END_OF_INPUT", "");
  }

  private scan(isComplete: boolean): void {
    let text = this.text + this.waiting;
    const endsInPair = !isComplete && (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    this.waiting = endsInPair ? text.slice(-1) : "";
    if (endsInPair) text = text.slice(0, -1);
    for (const matcher of this.matchers) matcher.forgetAll();

    let start = 0;
    if (this.offset === 0 && text.startsWith("\ufeff")) start = this.offset = this.lineStart = 1;
    while (start < text.length) {
      const matcher = this.matchers[this.mode]!;
      matcher.match(text, start, this.offset === this.lineStart);
      const { outcome } = matcher;
      const endsInCr =
        !outcome && this.joinsCrLf && start === text.length - 1 && text.charCodeAt(start) === CR;
      // What follows a match can decide its parts, even where it cannot change the match.
      const partsWait = matcher.end === text.length && outcome && this.partReader?.mayFindIn(outcome.token);
      if (!isComplete && (matcher.wantsMore || endsInCr || partsWait)) break;

      let [kind, end] = outcome ? this.matched(outcome, text, start) : this.unmatched(text, start);
      // An empty token leads nowhere when it comes again, as scan has not run the code that would lead on.
      const isStalled = end === start && this.stalled.has(this.mode);
      if (isStalled) [kind, end] = this.unmatched(text, start);
      if (end === start) this.stalled.add(this.mode);
      else if (this.stalled.size > 0) this.stalled.clear();
      const found =
        this.onMatch && outcome && !isStalled ? { outcome, reach: matcher.end - start } : undefined;
      const parts =
        outcome &&
        this.partReader?.read(
          outcome.token,
          text,
          { start, end },
          this.offset,
          this.offset === this.lineStart,
        );
      start += this.deliver(kind, text.slice(start, end), found, parts);
      if (start < end) matcher.forget(start, end);
    }
    this.text = text.slice(start);
  }

  private matched(outcome: Outcome, text: string, start: number): [kind: string, end: number] {
    const matcher = this.matchers[this.mode]!;
    const kind = this.machine.lexicon.patterns[outcome.token]!.text;
    const split = this.splits.get(outcome);
    if (!split) return [kind, matcher.end];
    const end = findSplit(split, text, start, matcher.end);
    matcher.forget(end, matcher.end);
    return [kind, end];
  }

  private unmatched(text: string, start: number): [kind: string, end: number] {
    const code = text.codePointAt(start)!;
    const isPair = code > 0xffff || (this.joinsCrLf && text.startsWith("\r\n", start));
    return [this.lineEnds.has(code) ? "END_OF_LINE" : "UNRECOGNIZED", start + (isPair ? 2 : 1)];
  }

  /** Runs the action of a match, and gives the length of it that counts. */
  private deliver(matchedKind: string, matched: string, found?: Match["found"], parts?: Part[]): number {
    const { offset: start, line, mode, kept } = this;
    const action = this.machine.lexicon.modes[mode]!.actions.get(matchedKind);
    const effect = action && this.effects[action.index];
    const text = effect && matched.length > effect.mostUnits ? shortened(matched, effect.mostUnits) : matched;
    const kind = effect?.kind ?? matchedKind;
    const end = start + text.length;
    const column = start - this.lineStart + 1;
    const bare = kept
      ? { ...kept, kind, text: kept.text + text, end }
      : { kind, text, line, column, start, end };
    const left = parts && text.length < matched.length ? partsBefore(end, parts) : parts;
    const token = left?.length ? { ...bare, parts: left } : bare;
    this.kept = effect?.keepsText ? bare : undefined;
    if (text !== "") this.emptyMatches = 0;
    else if (matched !== "" && ++this.emptyMatches > EMPTY_MATCH_LIMIT)
      throw new ScannerFault(
        `line ${line}: the scanner never advances, as SHORTEN_TO (0) gives back every match`,
      );

    for (const change of effect?.modeChanges ?? []) this.changeMode(change);
    for (const inserted of effect?.inserted ?? [])
      this.sink({ ...bare, kind: inserted, text: "", end: token.start }, false);
    const fate = effect?.yields ? "yielded" : this.kept ? "kept" : "skipped";
    if (fate !== "kept") this.sink(token, fate === "skipped");
    this.onMatch?.({
      token,
      kind: matchedKind,
      action,
      fate,
      mode,
      start,
      length: matched.length,
      isAtLineStart: column === 1,
      found,
    });

    this.countLines(text, start);
    this.offset = end;
    return text.length;
  }

  private countLines(text: string, start: number): void {
    const { min, max } = this.lineEnds;
    for (let index = 0; index < text.length; index++) {
      const code = text.codePointAt(index)!;
      if (code > 0xffff) index++;
      if (code > max || code < min || !this.lineEnds.has(code)) continue;
      if (code !== LF || start + index !== this.afterCr) this.line++;
      this.lineStart = start + index + 1;
      if (code === CR) this.afterCr = this.lineStart;
    }
  }

  private changeMode(change: ModeChange): void {
    if (change.kind === "pushMode" && this.modeStack.push(this.mode) > MODE_STACK_LIMIT) {
      throw new ScannerFault(
        `line ${this.line}: the mode stack is limited to ${grouped(MODE_STACK_LIMIT)} modes`,
      );
    }
    this.mode = change.kind === "popMode" ? (this.modeStack.pop() ?? 0) : change.mode;
  }
}

/** A cut within a character moves to its end. */
function shortened(text: string, length: number): string {
  return text.slice(0, length + (length > 0 && text.codePointAt(length - 1)! > 0xffff ? 1 : 0));
}
