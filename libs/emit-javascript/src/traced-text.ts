import type { Copy } from "@lexgen/codegen";

/** The origin of what is not the lexicon's code. */
export const GENERATED = -1;

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** With no `text`, it removes the range. */
export interface Edit extends Range {
  readonly text?: string;
  /** One for each unit of `text`. By default, all of it comes from where `start` does. */
  readonly origins?: Int32Array;
}

/** Code that knows, for each of its units, the offset in the lexicon that it came from. */
export class TracedText {
  constructor(
    readonly text: string,
    readonly origins: Int32Array = new Int32Array(text.length).fill(GENERATED),
  ) {}

  /** Copying changes only blanks, so all else pairs off in order. */
  static of(text: string, copies: readonly Copy[], lexicon: string): TracedText {
    const traced = new TracedText(text);
    for (const { start, end, origin } of copies) {
      for (let at = start, from = origin; at < end; at++) {
        const isBlank = /\s/.test(text[at]!);
        while (!isBlank && /\s/.test(lexicon[from] ?? "")) from++;
        traced.origins[at] = isBlank ? from : from++;
      }
    }
    return traced;
  }

  originOf(offset: number): number {
    return this.origins[offset] ?? GENERATED;
  }

  /** The origin of the first of the lexicon's code in a range. */
  originIn({ start, end }: Range): number | undefined {
    return this.origins.subarray(start, end).find((origin) => origin !== GENERATED);
  }

  /** Removals may overlap. */
  edited(edits: readonly Edit[]): TracedText {
    const origins = new Int32Array(edits.reduce((sum, { text = "" }) => sum + text.length, this.text.length));
    let result = "";
    let done = 0;
    const keepUpTo = (end: number): void => {
      origins.set(this.origins.subarray(done, end), result.length);
      result += this.text.slice(done, end);
    };
    for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      const { start, end, text = "" } = edit;
      keepUpTo(start);
      if (edit.origins) origins.set(edit.origins, result.length);
      else origins.fill(this.originOf(start), result.length, result.length + text.length);
      result += text;
      done = Math.max(done, end);
    }
    keepUpTo(this.text.length);
    return new TracedText(result, origins.subarray(0, result.length));
  }
}
