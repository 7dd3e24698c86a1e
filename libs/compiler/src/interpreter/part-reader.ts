import { PartFinder } from "@lexgen/automaton";
import type { Machine } from "@lexgen/model";
import type { Span } from "@lexgen/source";

/** Where a helper or a group that `pragma Parts` names lies in a token. Offsets count from the start of the input. */
export interface Part {
  name: string;
  text: string;
  start: number;
  end: number;
}

export class PartReader {
  private readonly finder: PartFinder;
  private readonly names: readonly string[];
  private readonly entryOf: ReadonlyMap<number, number>;

  constructor({ lexicon, parts }: Machine) {
    this.entryOf = parts!.entryOf;
    this.finder = new PartFinder(parts!);
    this.names = lexicon.parts!.names.map(({ text }) => text);
  }

  mayFindIn(token: number): boolean {
    return this.entryOf.has(token);
  }

  /** The parts of a match within `text`, which starts at `offset` in the input. */
  read(token: number, text: string, match: Span, offset: number, isAtLineStart: boolean): Part[] {
    const shift = offset - match.start;
    return this.finder
      .find(token, text, match.start, match.end, isAtLineStart)
      .map(({ part, start, end }) => ({
        name: this.names[part]!,
        text: text.slice(start, end),
        start: start + shift,
        end: end + shift,
      }));
  }
}

/** What is left of the parts of a match that has been shortened. */
export function partsBefore(cut: number, parts: readonly Part[]): Part[] {
  return parts
    .filter(({ start }) => start < cut)
    .map((part) =>
      part.end > cut ? { ...part, text: part.text.slice(0, cut - part.start), end: cut } : part,
    );
}
