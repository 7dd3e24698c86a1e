import type { PlanCode } from "../plan/plan";

const MARK = /\0(\d+)\0/g;

/** Where a block of the lexicon's TypeScript stands in the output, and its offset in the lexicon. */
export interface Copy {
  readonly start: number;
  readonly end: number;
  readonly origin: number;
  /** Given if the emitter has changed the block. But for blanks, their texts make up the copy. */
  readonly stretches?: readonly Stretch[];
}

/** `origin` is its offset in the lexicon, if it comes from there. */
export interface Stretch {
  readonly text: string;
  readonly origin?: number;
}

type Block = Partial<PlanCode> & Pick<Copy, "stretches">;

/**
 * Keeps the user's code out of the way while templates are indented and tidied: a template holds only
 * a mark, and the code takes its place at the very end.
 */
export class CopiedText {
  private readonly pieces: { text: string; indents: boolean; block?: Block }[] = [];

  /** Its text is put back exactly as it is, or else it `indents`, like the line that holds the mark. */
  helper({ indents }: { indents: boolean }): (this: Block | undefined, text: string) => string {
    const { pieces } = this;
    return function (text) {
      // Known when a template copies the text of the block that it is in.
      const block = this?.text === text ? this : undefined;
      return `\0${pieces.push({ text: indents ? dedent(text) : text, indents, block }) - 1}\0`;
    };
  }

  restore(output: string): { text: string; copies: Copy[] } {
    const copies: Copy[] = [];
    let growth = 0;
    const text = output.replace(MARK, (mark, index: string, at: number) => {
      const piece = this.pieces[Number(index)];
      if (!piece) return mark;
      const indentation = /^ */.exec(output.slice(output.lastIndexOf("\n", at) + 1, at))![0];
      const copy = piece.indents ? piece.text.replace(/\n(?=[^\n])/g, `\n${indentation}`) : piece.text;
      const start = at + growth;
      const { offset: origin, stretches } = piece.block ?? {};
      if (origin !== undefined) copies.push({ start, end: start + copy.length, origin, stretches });
      growth += copy.length - mark.length;
      return copy;
    });
    return { text, copies };
  }
}

/** Drops blank lines at both ends, and the indentation that the lines share. */
function dedent(text: string): string {
  const lines = text
    .trimEnd()
    .split("\n")
    .map((line) => line.trimEnd().replace(/^[ \t]+/, expandTabs));
  // The first line began after other text, so its blanks say nothing about indentation.
  const first = lines.shift()!.trimStart();
  // Nor does a comment, which may be about what follows the code.
  const code = lines.filter((line) => line && !/^ *(--|\/\/)/.test(line));
  const shared = code.reduce((least, line) => Math.min(least, line.search(/[^ ]/)), Infinity);
  return [first, ...lines.map((line) => line.slice(Math.min(shared, Math.max(0, line.search(/[^ ]/)))))]
    .join("\n")
    .replace(/^\n+/, "");
}

function expandTabs(blanks: string): string {
  return " ".repeat(
    [...blanks].reduce((width, blank) => (blank === "\t" ? width + 8 - (width % 8) : width + 1), 0),
  );
}
