import { type PartName, SCANNER_PART_NAMES } from "./module";
import type { Part } from "./parts";
import { ScannerPartTables } from "./tables";

/** A match, with the text that it lies in. The indexes count from the start of that text. */
export interface ScannerPartsMatch {
  readonly outcome: number;
  readonly text: string;
  /** Of `text` in the whole input. */
  readonly offset: number;
  readonly start: number;
  readonly end: number;
  /** How far its tail may reach. */
  readonly reach: number;
  readonly isAtLineStart: boolean;
  /** What follows `text`: 0 for an LF, 1 for another character, 2 for none. */
  readonly sequel: number;
}

/** Finds parts by a second pass over a match. */
class ScannerPartFinder {
  private readonly tables = new ScannerPartTables();
  /** Serves for the outlooks of any short match. */
  private readonly shortOutlooks = new Int32Array(256);

  /** `cut` is where the match has been shortened to, or else its end. */
  first(match: ScannerPartsMatch, cut: number, name: PartName): string | undefined {
    const wanted = SCANNER_PART_NAMES.indexOf(name) + 1;
    if (wanted === 0) throw new RangeError(`there is no part called ${name}`);
    const marks = this.marksOf(match, wanted);
    if (marks.length === 0 || (cut < match.end && marks[1]! >= cut)) return undefined;
    return match.text.slice(marks[1], Math.min(cut, marks[marks.length - 1]!));
  }

  all(match: ScannerPartsMatch, cut: number): Part[] {
    const { text, offset } = match;
    const marks = this.marksOf(match, 0);
    const parts: Part[] = [];
    const open: (Part | undefined)[] = [];
    for (let at = 0; at < marks.length; at += 2) {
      const place = offset + Math.min(cut, marks[at + 1]!);
      if (marks[at] === 0) {
        const part = open.pop();
        if (part) part.text = text.slice(part.start - offset, (part.end = place) - offset);
      } else if (cut === match.end || marks[at + 1]! < cut) {
        const part = { name: SCANNER_PART_NAMES[marks[at]! - 1]!, text: "", start: place, end: place };
        parts.push(part);
        open.push(part);
      } else open.push(undefined);
    }
    return parts;
  }

  /** Whether the parts are the same whatever follows the text. */
  areCertain(match: ScannerPartsMatch): boolean {
    const [first, ...others] = [0, 1, 2].map((sequel) => this.marksOf({ ...match, sequel }, 0));
    return others.every((it) => it.length === first!.length && it.every((mark, at) => mark === first![at]));
  }

  /**
   * Pairs: a part that opens, from 1, or 0 where the innermost closes; and the index at which it does.
   * With a `wanted` part, they are only those from its first opening to its closing.
   */
  private marksOf(match: ScannerPartsMatch, wanted: number): number[] {
    const { text, start, end } = match;
    const found: number[] = [];
    const entry = start < end ? this.entryOf(match) : 0;
    if (entry === 0) return found;
    const { tables } = this;
    const { entries, moves, marks, forks, width, firstMark, firstFork } = tables;
    const lastOutlook = entries[4 * entry + 1]!;
    const ahead = lastOutlook > 0 ? this.outlooksOf(match, lastOutlook) : this.shortOutlooks;
    let move = entries[4 * entry]!;
    let depth = 0;
    for (let at = start, next = at; at <= end; at = next) {
      const code = at < end ? text.codePointAt(at)! : -1;
      next += code > 0xffff ? 2 : 1;
      move = moves[move * width + (code < 0 ? this.endingAt(match, at) : tables.classOf(code))]!;
      if (move >= firstFork) move = forks[move - firstFork + ahead[next - start]!]!;
      for (; move >= firstMark; move = marks[2 * (move - firstMark) + 1]!) {
        const part = marks[2 * (move - firstMark)]!;
        if (depth === 0 && wanted > 0 && part !== wanted) continue;
        found.push(part, at);
        depth += part > 0 ? 1 : -1;
        if (depth === 0 && wanted > 0) return found;
      }
    }
    return found;
  }

  /** A pass backwards notes at each place what the rest of the match allows. That settles the forks. */
  private outlooksOf(match: ScannerPartsMatch, last: number): Int32Array {
    const { text, start, end } = match;
    const { tables, shortOutlooks } = this;
    const { outlooks, width } = tables;
    const ahead = end - start < shortOutlooks.length ? shortOutlooks : new Int32Array(end - start + 1);
    let outlook = outlooks[last * width + this.endingAt(match, end)]!;
    for (let at = end; at > start;) {
      ahead[at - start] = outlook;
      let code = text.charCodeAt(--at);
      if (code >= 0xdc00 && at > start && text.codePointAt(at - 1)! > 0xffff) code = text.codePointAt(--at)!;
      outlook = outlooks[outlook * width + tables.classOf(code)]!;
    }
    return ahead;
  }

  /** Where alternatives with `^` or a tail match the same text, the last tail to end says which one did. */
  private entryOf(match: ScannerPartsMatch): number {
    const { text, end, reach } = match;
    const { tables } = this;
    const { entries, chooser, width } = tables;
    const entry = tables.entryOfOutcome[match.outcome] ?? 0;
    let row = entries[4 * entry + (match.isAtLineStart ? 3 : 2)]!;
    if (row === 0) return entry;
    let chosen = 0;
    for (let at = match.start; row > 0 && at <= reach;) {
      if (at === end) row = chooser[row * width + this.endingAt(match, at)]!;
      if (at >= end) chosen = chooser[row * width + this.endingAt(match, at)] || chosen;
      if (at >= text.length) break;
      const code = text.codePointAt(at)!;
      row = chooser[row * width + tables.classOf(code)]!;
      at += code > 0xffff ? 2 : 1;
    }
    return chosen;
  }

  /** The column for a match, or a tail, that ends at an index. */
  private endingAt({ text, sequel }: ScannerPartsMatch, at: number): number {
    return this.tables.width - 3 + (at >= text.length ? sequel : text.charCodeAt(at) === 10 ? 0 : 1);
  }
}

let scannerPartFinderInUse: ScannerPartFinder | undefined;

/** The tables are unpacked when they are first needed. */
export function scannerPartFinder(): ScannerPartFinder {
  return (scannerPartFinderInUse ??= new ScannerPartFinder());
}
