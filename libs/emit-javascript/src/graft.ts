// The compiler's printer loses the layout, so its text is taken only for the statements that it changed.
import type { Node } from "@babel/types";
import { diffArrays } from "diff";
import { lineRemovals, marginAt } from "./layout";
import type { Printout } from "./printout";
import { sameOutline, statementsOf } from "./same-tree";
import { type Edit, inserted, NOWHERE, type TracedText } from "./traced-text";
import { headingEnd, type Parsed, rangeOf } from "./tree";

/** Makes a draft of a module say what the printout says. */
export function grafted(draft: Parsed, printout: Printout): TracedText {
  const graft = new Graft(draft, printout);
  graft.matchBlocks(draft.file.program, printout.file.program);
  return draft.code.edited([...graft.edits, ...lineRemovals(draft, graft.dropped)]);
}

class Graft {
  readonly edits: Edit[] = [];
  readonly dropped: Node[] = [];

  constructor(
    private readonly draft: Parsed,
    private readonly printout: Printout,
  ) {}

  matchBlocks(block: Node, printedBlock: Node): true {
    const [ours, theirs] = [statementsOf(block)!, statementsOf(printedBlock)!];
    const changes = diffArrays(ours, theirs, { comparator: (a, b) => sameOutline(a, b, () => true) });
    let [at, printedAt] = [0, 0];
    let [from, printedFrom] = [0, 0];
    const mendUpToHere = (): void => {
      if (from === at && printedFrom === printedAt) return;
      if (from > 0) this.close(ours[from - 1]!, theirs[printedFrom - 1]!);
      this.replace(ours.slice(from, at), theirs.slice(printedFrom, printedAt), block, ours[from]);
    };
    for (const { added, removed, count } of changes) {
      if (added) printedAt += count;
      else if (removed) at += count;
      else {
        mendUpToHere();
        for (const end = at + count; at < end; at++, printedAt++)
          sameOutline(ours[at]!, theirs[printedAt]!, (a, b) => this.matchBlocks(a, b));
        [from, printedFrom] = [at, printedAt];
      }
    }
    mendUpToHere();
    return true;
  }

  /** With no semicolon, a statement could run on into what now follows it. */
  private close({ end }: Node, printed: Node): void {
    if (this.printout.code.text[printed.end! - 1] === ";" && this.draft.code.text[end! - 1] !== ";")
      this.edits.push(inserted(end!, ";"));
  }

  /** Puts each printed statement in place of the one that it came from, so that the comments between them stay. */
  private replace(old: readonly Node[], printed: readonly Node[], block: Node, first?: Node): void {
    const leading: Node[] = [];
    const heirs = old.map((): Node[] => []);
    let latest = -1;
    for (const statement of printed) {
      const place = this.printout.placeOf(statement);
      const source = old.findIndex((it) => this.holds(it, place));
      latest = Math.max(latest, source);
      (heirs[latest] ?? leading).push(statement);
    }
    if (leading.length > 0) this.insert(leading, block, first);
    old.forEach((statement, at) => this.handDown(statement, heirs[at]!, block));
  }

  /** The comments above a statement stay with the heir of its own kind: a constructor's, and not its fields'. */
  private handDown(statement: Node, heirs: readonly Node[], block: Node): void {
    const ownKind = heirs.findIndex(({ type }) => type === statement.type);
    const [main, ...rest] = heirs.slice(Math.max(0, ownKind));
    if (!main) return void this.dropped.push(statement);
    if (ownKind > 0) this.insert(heirs.slice(0, ownKind), block, statement);
    const margin = marginAt(this.draft.code.text, statement.start!);
    this.edits.push({ ...rangeOf(statement), ...this.printout.statement(main, margin) });
    for (const heir of rest) this.addLine(statement.end!, margin, this.printout.statement(heir, margin));
  }

  /** What the draft has lost of a statement, such as `export` or a type at its end, counts as part of it. */
  private holds({ start, end }: Node, place: number): boolean {
    const { code } = this.draft;
    return place !== NOWHERE && place > code.placeOf(start! - 1) && place <= code.placeOf(end! - 1);
  }

  /** Adds statements above the comments of `next`, or else at the end of the block. */
  private insert(statements: readonly Node[], block: Node, next?: Node): void {
    const { text } = this.draft.code;
    const hasBrace = block.type !== "Program" && block.type !== "SwitchCase";
    const at = this.endOfLineBefore(next?.start ?? block.end! - (hasBrace ? 1 : 0));
    const inner = block.type === "Program" ? "" : `${marginAt(text, block.start!)}  `;
    const margin = next ? marginAt(text, next.start!) : inner;
    for (const it of statements)
      this.addLine(at, margin, this.printout.statement(it, margin, { withComments: true }));
  }

  private addLine(at: number, margin: string, code: TracedText): void {
    const line = { start: at, end: at, ...code };
    this.edits.push(...(at > 0 ? [inserted(at, `\n${margin}`), line] : [line, inserted(at, "\n")]));
  }

  /** The end of the code before an offset, and of the comments on that line. */
  private endOfLineBefore(offset: number): number {
    const { text } = this.draft.code;
    const endBefore = (at: number): number => text.slice(0, at).trimEnd().length;
    let end = endBefore(offset);
    for (const comment of this.draft.file.comments!.toReversed()) {
      if (comment.end! < end || end <= headingEnd(this.draft.file)) break;
      const before = endBefore(comment.start!);
      if (comment.start! < end && text.slice(before, comment.start).includes("\n")) end = before;
    }
    return end;
  }
}
