import type { Copy } from "@lexgen/codegen";
import type { Span } from "@lexgen/source";

/** The origin of what is not the lexicon's code. */
export const GENERATED = -1;
/** The place of what the TypeScript did not hold. */
export const NOWHERE = -1;

/** With no `text`, it removes the range. */
export interface Edit extends Span {
  readonly text?: string;
  /** One for each unit of `text`. By default, all of it comes from where `start` does. */
  readonly places?: Int32Array;
}

export function inserted(at: number, text: string): Edit {
  return { start: at, end: at, text, places: new Int32Array(text.length).fill(NOWHERE) };
}

/** The stretches of a copy that come from the lexicon. */
function unchangedIn(copy: Copy, module: string): Copy[] {
  let end = copy.start;
  const found = copy.stretches?.flatMap(({ text, origin }) => {
    const start = end;
    for (let left = text.replace(/\s/g, "").length; left > 0; end++) if (!/\s/.test(module[end]!)) left--;
    return origin === undefined ? [] : { start, end, origin };
  });
  return found ?? [copy];
}

/** Code that knows, for each of its units, its place in the TypeScript module, and so its origin in the lexicon. */
export class TracedText {
  private constructor(
    readonly text: string,
    readonly places: Int32Array,
    private readonly originOfPlace: Int32Array,
    private readonly copies: readonly Copy[],
  ) {}

  /** The TypeScript module. Copying changes only blanks, so all else pairs off in order. */
  static of(text: string, copies: readonly Copy[], lexicon: string): TracedText {
    const places = new Int32Array(text.length);
    for (let at = 0; at < text.length; at++) places[at] = at;
    const origins = new Int32Array(text.length).fill(GENERATED);
    for (const { start, end, origin } of copies.flatMap((copy) => unchangedIn(copy, text))) {
      for (let at = start, from = origin; at < end; at++) {
        const isBlank = /\s/.test(text[at]!);
        while (!isBlank && /\s/.test(lexicon[from] ?? "")) from++;
        origins[at] = isBlank ? from : from++;
      }
    }
    return new TracedText(text, places, origins, copies);
  }

  /** Other code from the same module. */
  derived(text: string, places: Int32Array): TracedText {
    return new TracedText(text, places, this.originOfPlace, this.copies);
  }

  slice(start: number, end?: number): TracedText {
    return this.derived(this.text.slice(start, end), this.places.subarray(start, end));
  }

  placeOf(offset: number): number {
    return this.places[offset] ?? NOWHERE;
  }

  originOf(offset: number): number {
    return this.originOfPlace[this.placeOf(offset)] ?? GENERATED;
  }

  /** The origin of the first of the lexicon's code in a range. */
  originIn(start = 0, end = this.text.length): number | undefined {
    for (let at = start; at < end; at++) if (this.originOf(at) !== GENERATED) return this.originOf(at);
    return undefined;
  }

  /** Whether a range holds any of the lexicon's code. Only for text that is the module, less some removals. */
  holdsCode(start: number, end: number): boolean {
    const [first, last] = [this.placeOf(start), this.placeOf(end - 1)];
    return this.copies.some((copy) => copy.start <= last && first < copy.end);
  }

  /** Removals may overlap. Insertions at one offset keep their order. */
  edited(edits: readonly Edit[]): TracedText {
    const places = new Int32Array(edits.reduce((sum, { text = "" }) => sum + text.length, this.text.length));
    let result = "";
    let done = 0;
    const keepUpTo = (end: number): void => {
      places.set(this.places.subarray(done, end), result.length);
      result += this.text.slice(done, end);
    };
    for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      const { start, end, text = "" } = edit;
      keepUpTo(start);
      if (edit.places) places.set(edit.places, result.length);
      else places.fill(this.placeOf(start), result.length, result.length + text.length);
      result += text;
      done = Math.max(done, end);
    }
    keepUpTo(this.text.length);
    return this.derived(result, places.subarray(0, result.length));
  }
}
