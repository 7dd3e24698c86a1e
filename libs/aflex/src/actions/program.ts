import { runsOf, type SourceText, type Span, spanOf } from "@lexgen/source";
import type { Conditions } from "../conditions";
import { flexSettingsOf } from "../flex-options";
import type { Excerpt, LexFile } from "../tree";
import type { Statement } from "./code";
import { type Offer, OFFERS } from "./facilities";
import { Budget } from "./limits";
import type { Word } from "./words";

export interface Routine {
  readonly name: Word;
  readonly parameters: readonly { readonly key: string; readonly isReference: boolean }[];
  body(): Statement;
  /** Its words, and those of the macros among them. */
  words(): readonly Word[];
}

/** The code of one file. Whatever gives a statement may throw `Unreadable`. */
export abstract class Program {
  readonly isC: boolean;
  readonly offer: Offer;
  readonly budget: Budget;
  /** What `%option prefix` puts in the place of `yy`. */
  readonly prefix?: string;
  /** By key. Several have one name where it is overloaded, or `#if` chooses. */
  readonly routines = new Map<string, Routine[]>();
  /** What runs before any rule is tried: once, or at each call of the scanner. */
  readonly openings: { readonly span: Span; body(): Statement }[] = [];
  /** The keys of the names that statements set, which are therefore no kinds of token. */
  readonly assigned = new Set<string>();
  /** The names that stand for 0, with which a scanner says that the input is over. */
  readonly zeros = new Set<string>();
  /** Where the file gives the scanner's function a name of its own. */
  scannerName?: string;
  /** Whether a header may define names that the file does not. */
  hasHeaders = false;

  constructor(
    readonly file: LexFile,
    private readonly source: SourceText,
    readonly conditions: Conditions,
  ) {
    this.isC = file.dialect === "flex";
    this.offer = OFFERS[file.dialect];
    this.budget = new Budget(source.text.length, file.rules.length);
    this.prefix = flexSettingsOf(file.options).prefix;
  }

  /** With what the file has the scanner run before and after every action. */
  abstract action(code: Excerpt, isAtEnd: boolean): Statement;

  /** The file's own means to fill the scanner's buffer, unless it is seen only to copy input. */
  inputFilter?(): Word | undefined;

  /** The start condition that a word names where it stands. */
  modeOf({ kind, text, start }: Word): number | undefined {
    // aflex declares the start conditions within YYLex, where the last section cannot see them.
    const isInSight = this.isC || start < (this.file.userCode?.start ?? Infinity);
    return kind === "name" && isInSight ? this.conditions.numberOf(text) : undefined;
  }

  /** Its body is read once, when it is first needed. */
  protected add(routine: Routine): void {
    let body: Statement | undefined;
    if (!this.routines.has(routine.name.key)) this.routines.set(routine.name.key, []);
    this.routines.get(routine.name.key)!.push({ ...routine, body: () => (body ??= routine.body()) });
  }

  /** Indented code comes a line at a time, but a comment or a macro may run over several. */
  protected joined(pieces: readonly Excerpt[]): Excerpt[] {
    const { text } = this.source;
    return runsOf(pieces, (piece, before) => !text.slice(before.end, piece.start).trim())
      .map(spanOf)
      .map((span) => ({ ...span, text: text.slice(span.start, span.end) }));
  }
}
