// All of a `.l` file that is neither a definition nor a rule, as comments.
import type { Excerpt, LexFile } from "@lexgen/aflex";
import { counted, type Problems, runsOf, type SourceText, type Span } from "@lexgen/source";
import { asComment, commentedOut } from "../comments";
import { holdsCode, type Leftovers, leftoversOf } from "./leftovers";

/** The comments that go with one definition or rule. */
export interface Remarks {
  /** An empty line stands for a gap. */
  readonly above: readonly string[];
  readonly beside: readonly string[];
}

export const NO_REMARKS: Remarks = { above: [], beside: [] };

/** In lines. */
const SHORT_COMMENT = 3;

interface Remark extends Span {
  readonly lines: readonly string[];
  /** Code is not about the pattern that follows it. */
  readonly isCode?: boolean;
}

export class RemarkTable {
  /** What opens the file, up to its first directive, definition or code. */
  readonly opening: readonly string[];
  /** What follows the last rule, and the last section. */
  readonly closing: readonly string[];
  readonly userCode: readonly string[];
  private readonly remarks = new Map<Span, Remarks>();

  constructor(
    private readonly file: LexFile,
    private readonly source: SourceText,
    private readonly problems: Problems,
  ) {
    const code = [...file.definitionsCode, ...file.rulesCode, ...file.directives];
    // A unit's name becomes the lexicon's.
    const lost = code.filter((it) => !("name" in it && it.name === "unit")).map((it) => this.ofCode(it));
    const all: Remark[] = [
      ...file.comments.map((comment) => ({ ...comment, lines: asComment(comment.text) })),
      ...lost,
      ...file.options.map((option) => ({
        ...option,
        isCode: true,
        lines: commentedOut(`%option ${this.textOf(option)}`),
      })),
    ].sort((a, b) => a.start - b.start);
    this.warnOfCode(file.userCode ? [...lost, this.ofCode(file.userCode)] : lost);
    this.userCode = commentedOut(file.userCode?.text ?? "");

    let next = 0;
    const takeWhile = (holds: (remark: Remark) => boolean): Remark[] => {
      const first = next;
      while (next < all.length && holds(all[next]!)) next++;
      return all.slice(first, next);
    };
    const owners = [...file.definitions, ...file.rules];
    const others = [owners[0], file.conditions[0]?.name, file.options[0], file.rulesMark, ...code];
    const bodyStart = others.reduce((least, span) => Math.min(least, span?.start ?? least), Infinity);
    let count = takeWhile(({ start }) => start < bodyStart).length;
    // A short comment right above the first definition is about that definition.
    while (
      bodyStart === owners[0]?.start &&
      count > 0 &&
      !this.hasGap(all[count - 1]!.end, count < next ? all[count]!.start : bodyStart)
    )
      count--;
    if (this.linesOf(all.slice(count, next)).length <= SHORT_COMMENT) next = count;
    this.opening = this.linesOf(all.slice(0, next));

    let previous: Span | undefined;
    for (const owner of owners) {
      const above = takeWhile(({ start }) => start < owner.start);
      const beside = takeWhile(({ start }) => this.lineOf(start) <= this.lineOf(owner.end - 1));
      const isAfterGap = previous && this.hasGap(previous.end, (above[0] ?? owner).start);
      const isSetApart = isAfterGap && (above.length > 0 || !this.textOf(previous!).trim().includes("\n"));
      this.remarks.set(owner, {
        above: [...(isSetApart ? [""] : []), ...this.linesOf(above), ...(above.at(-1)?.isCode ? [""] : [])],
        beside: beside.flatMap(({ lines }) => lines),
      });
      previous = owner;
    }
    this.closing = this.linesOf(all.slice(next));
  }

  of(owner: Span): Remarks {
    return this.remarks.get(owner)!;
  }

  ofAction(action: Excerpt, said: readonly Span[]): Leftovers {
    return leftoversOf(action, said, this.file.dialect, this.source);
  }

  textOf({ start, end }: Span): string {
    return this.source.text.slice(start, end);
  }

  private ofCode(code: Span): Remark {
    const start = code.start - this.source.positionOf(code.start).column + 1;
    const margin = this.textOf({ start, end: code.start }).replace(/\S/g, " ");
    const text = margin + this.textOf(code);
    const isComment = !holdsCode({ ...code, text }, this.file.dialect);
    return { ...code, isCode: !isComment, lines: isComment ? asComment(text) : commentedOut(text) };
  }

  /** Once for all of it. What there steers the scanner is told where it is used. */
  private warnOfCode(pieces: readonly Remark[]): void {
    const [[first] = [], ...others] = runsOf(
      pieces.filter(({ isCode }) => isCode).sort((a, b) => a.start - b.start),
      (piece, before) => !this.textOf({ start: before.end, end: piece.start }).trim(),
    );
    if (!first) return;
    const span = { start: first.start + this.textOf(first).search(/\S/), end: first.end };
    const more =
      others.length > 0
        ? `, and so is code in ${counted(others.length, "more place")} outside the rules`
        : "";
    this.problems.warning("code-not-converted", span, `this code is kept only as a comment${more}`);
  }

  private linesOf(remarks: readonly Remark[]): string[] {
    return remarks.flatMap(({ start, lines }, at) =>
      at > 0 && this.hasGap(remarks[at - 1]!.end, start) ? ["", ...lines] : lines,
    );
  }

  private hasGap(end: number, start: number): boolean {
    return /\n[ \t]*\n/.test(this.textOf({ start: end - 1, end: start }));
  }

  private lineOf(offset: number): number {
    return this.source.positionOf(offset).line;
  }
}
