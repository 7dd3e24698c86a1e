import { type PartName, SCANNER_PART_NAMES } from "./module";
import type { Part } from "./parts";
import { scannerPartTables } from "./tables";

/** Finds the parts of a match by a second pass over it, and keeps them until it is given another. */
export class ScannerPartFinder {
  private readonly tables = scannerPartTables();
  // The match, with the text that it lies in. The indexes count from the start of that text.
  private outcome = 0;
  private text = "";
  private start = 0;
  private end = 0;
  /** How far its tail may reach. */
  private reach = 0;
  private isAtLineStart = false;
  /** What follows `text`: 0 for an LF, 1 for another character, 2 for none. */
  private sequel = 0;
  /** For each part: its number, its start and its end. Cells from `foundLength` on are left from other matches. */
  private readonly found: number[] = [];
  private foundLength = 0;

  find(
    outcome: number,
    text: string,
    start: number,
    end: number,
    reach: number,
    isAtLineStart: boolean,
    sequel: number,
  ): this {
    const isSamePlace = start === this.start && end === this.end && reach === this.reach;
    const isSameMatch = isSamePlace && outcome === this.outcome && isAtLineStart === this.isAtLineStart;
    const isKnown = isSameMatch && sequel === this.sequel && text === this.text;
    // Also an equal text is taken, so that the next comparison need not read it.
    this.text = text;
    if (isKnown) return this;
    this.outcome = outcome;
    this.start = start;
    this.end = end;
    this.reach = reach;
    this.isAtLineStart = isAtLineStart;
    this.sequel = sequel;
    const entry = start < end ? this.entry() : 0;
    this.foundLength = entry > 0 ? this.passForwards(entry) : 0;
    return this;
  }

  /** `cut` is where the match has been shortened to, or else its end. */
  first(name: PartName, cut: number): string | undefined {
    const { found } = this;
    for (let at = 0, length = this.lengthBefore(cut); at < length; at += 3)
      if (SCANNER_PART_NAMES[found[at]!] === name)
        return this.text.slice(found[at + 1], Math.min(cut, found[at + 2]!));
    if (this.tables.names.has(name)) return undefined;
    throw new RangeError(`there is no part called ${name}`);
  }

  /** `offset` is that of the text in the whole input. */
  all(offset: number, cut: number): Part[] {
    const { found, text } = this;
    const parts = new Array<Part>(this.lengthBefore(cut) / 3);
    for (let index = 0; index < parts.length; index++) {
      const name = SCANNER_PART_NAMES[found[3 * index]!]!;
      const start = found[3 * index + 1]!;
      const end = Math.min(cut, found[3 * index + 2]!);
      parts[index] = { name, text: text.slice(start, end), start: offset + start, end: offset + end };
    }
    return parts;
  }

  /** Whether the parts are the same whatever follows the text. */
  areCertain(): boolean {
    const { outcome, text, start, end, reach, isAtLineStart } = this;
    const [first, ...others] = [0, 1, 2].map((sequel) =>
      this.find(outcome, text, start, end, reach, isAtLineStart, sequel).found.slice(0, this.foundLength),
    );
    return others.every((it) => it.length === first!.length && it.every((cell, at) => cell === first![at]));
  }

  /** Shortening drops the parts that start at the cut or later. */
  private lengthBefore(cut: number): number {
    let length = this.foundLength;
    if (cut < this.end) while (length > 0 && this.found[length - 2]! >= cut) length -= 3;
    return length;
  }

  /** Fills `found`, and gives the number of cells. While a part is open, its last cell leads to the part around it. */
  private passForwards(entry: number): number {
    const { tables, found, text, start, end } = this;
    const { entries, moves, marks, asciiClasses, width, firstMark, firstFork } = tables;
    const lastOutlook = entries[4 * entry + 1]!;
    const ahead = lastOutlook > 0 ? this.passBackwards(lastOutlook) : tables.shortOutlooks;
    let move = entries[4 * entry]!;
    let length = 0;
    let open = -1;
    for (let at = start, next; at <= end; at = next) {
      const state = move;
      const row = state * width;
      // Most characters are ASCII and leave the state as it is.
      for (let code; at < end && (code = text.charCodeAt(at)) < 128; at++)
        if ((move = moves[row + asciiClasses[code]!]!) !== state) break;
      next = at + 1;
      if (move === state && at === end) move = moves[row + this.endingAt(at)]!;
      else if (move === state) {
        const code = text.codePointAt(at)!;
        move = moves[row + tables.classOf(code)]!;
        if (code > 0xffff) next++;
      }
      if (move >= firstFork) move = tables.forks[move - firstFork + ahead[next - start]!]!;
      for (; move >= firstMark; move = marks[2 * (move - firstMark) + 1]!) {
        const part = marks[2 * (move - firstMark)]!;
        if (part > 0) {
          found[length++] = part - 1;
          found[length++] = at;
          found[length] = open;
          open = length++;
        } else if (open >= 0) {
          const outer = found[open]!;
          found[open] = at;
          open = outer;
        }
      }
    }
    // After `reset` with a state, the token's place may hold a text that does not match.
    return open < 0 ? length : 0;
  }

  /** Notes at each place what the rest of the match allows. That settles the forks. */
  private passBackwards(lastOutlook: number): Int32Array {
    const { tables, text, start, end } = this;
    const { outlooks, width, shortOutlooks } = tables;
    const ahead = end - start < shortOutlooks.length ? shortOutlooks : new Int32Array(end - start + 1);
    let outlook = outlooks[lastOutlook * width + this.endingAt(end)]!;
    for (let at = end; at > start;) {
      ahead[at - start] = outlook;
      let code = text.charCodeAt(--at);
      if (code >= 0xdc00 && at > start && text.codePointAt(at - 1)! > 0xffff) code = text.codePointAt(--at)!;
      outlook = outlooks[outlook * width + tables.classOf(code)]!;
    }
    return ahead;
  }

  private entry(): number {
    const { entryOfOutcome, entries } = this.tables;
    const entry = entryOfOutcome[this.outcome] ?? 0;
    const row = entries[4 * entry + (this.isAtLineStart ? 3 : 2)]!;
    return row > 0 ? this.chosenEntry(row) : entry;
  }

  /** Where alternatives with `^` or a tail match the same text, the last tail to end says which one did. */
  private chosenEntry(row: number): number {
    const { tables, text, end, reach } = this;
    const { chooser, width } = tables;
    let chosen = 0;
    for (let at = this.start; row > 0 && at <= reach;) {
      if (at === end) row = chooser[row * width + this.endingAt(at)]!;
      if (at >= end) chosen = chooser[row * width + this.endingAt(at)] || chosen;
      if (at >= text.length) break;
      const code = text.codePointAt(at)!;
      row = chooser[row * width + tables.classOf(code)]!;
      at += code > 0xffff ? 2 : 1;
    }
    return chosen;
  }

  /** The column for a match, or a tail, that ends at an index. */
  private endingAt(at: number): number {
    const { text } = this;
    return this.tables.width - 3 + (at >= text.length ? this.sequel : text.charCodeAt(at) === 10 ? 0 : 1);
  }
}
