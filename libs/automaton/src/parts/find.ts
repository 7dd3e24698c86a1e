import { Alphabet } from "../alphabet";
import { LF } from "../char-set";
import { CLOSE } from "./cutting";
import type { PartEntry, PartTables } from "./tables";

/** `part` is its number. */
export interface FoundPart {
  readonly part: number;
  readonly start: number;
  end: number;
}

/** Finds the parts of tokens as generated scanners do: in one pass backwards, if need be, and one forwards. */
export class PartFinder {
  private readonly alphabet: Alphabet;

  constructor(private readonly tables: PartTables) {
    // Both number the classes by their lowest characters.
    this.alphabet = new Alphabet(tables.classes);
  }

  /** The token has matched from `start` to `end`. The text goes on as far as the scanner has looked. */
  find(token: number, text: string, start: number, end: number, isAtLineStart: boolean): FoundPart[] {
    const { moves, marks, forks, outlooks } = this.tables;
    const entry = this.entryFor(token, text, start, end, isAtLineStart);
    if (!entry) return [];
    const offsets: number[] = [];
    for (let at = start; at < end; at += widthAt(text, at)) offsets.push(at);
    const columns = [...offsets.map((at) => this.classAt(text, at)), this.endingAt(text, end)];

    const ahead: number[] = new Array(columns.length + 1).fill(entry.outlook);
    if (entry.outlook > 0)
      for (let at = columns.length - 1; at > 0; at--) ahead[at] = outlooks[ahead[at + 1]!]![columns[at]!]!;

    const parts: FoundPart[] = [];
    const open: FoundPart[] = [];
    const firstFork = moves.length + marks.length;
    let move = entry.state;
    columns.forEach((column, at) => {
      const offset = offsets[at] ?? end;
      move = moves[move]![column]!;
      if (move >= firstFork) move = forks[move - firstFork + ahead[at + 1]!]!;
      for (let mark; (mark = marks[move - moves.length]); move = mark.move) {
        if (mark.part === CLOSE) open.pop()!.end = offset;
        else open.push((parts[parts.length] = { part: mark.part - 1, start: offset, end: offset }));
      }
    });
    return parts;
  }

  private entryFor(
    token: number,
    text: string,
    start: number,
    end: number,
    isAtLineStart: boolean,
  ): PartEntry | undefined {
    const { entries, entryOf, chooser } = this.tables;
    let chosen = entryOf.get(token) ?? 0;
    let row = isAtLineStart ? entries[chosen]!.lineChooser : entries[chosen]!.chooser;
    for (let at = start; row > 0; at += widthAt(text, at)) {
      if (at === end) row = chooser[row]![this.endingAt(text, at)]!;
      if (at >= end) chosen = chooser[row]![this.endingAt(text, at)] || chosen;
      row = at < text.length ? chooser[row]![this.classAt(text, at)]! : 0;
    }
    return chosen > 0 ? entries[chosen] : undefined;
  }

  private classAt(text: string, at: number): number {
    return this.alphabet.classOf(text.codePointAt(at)!);
  }

  private endingAt(text: string, at: number): number {
    return this.alphabet.size + (at === text.length ? 2 : Number(text.charCodeAt(at) !== LF));
  }
}

function widthAt(text: string, at: number): number {
  return text.codePointAt(at)! > 0xffff ? 2 : 1;
}
