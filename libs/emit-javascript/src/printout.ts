import type { File, Node } from "@babel/types";
import type { Span } from "@lexgen/source";
import { walk } from "@lexgen/typescript-code";
import { marginAt } from "./layout";
import { NOWHERE, type TracedText } from "./traced-text";
import { parseModule, rangeOf } from "./tree";

/** The compiler's output, to be cut into pieces and indented in steps of two. */
export class Printout {
  readonly file: File;
  /** The line breaks that are part of a string. */
  private readonly quotedBreaks = new Set<number>();

  /** Throws a `CodeFault` unless the code is JavaScript. */
  constructor(readonly code: TracedText) {
    this.file = parseModule(code, { typed: false }).file;
    walk<Node>(this.file.program, ({ type, start, end }) => {
      if (type === "TemplateElement" || type === "StringLiteral" || type === "DirectiveLiteral")
        for (let at = start!; at < end!; at++) if (code.text[at] === "\n") this.quotedBreaks.add(at);
    });
  }

  /** The first place in the TypeScript that a statement comes from. */
  placeOf({ start, end }: Node): number {
    return this.code.places.subarray(start!, end!).find((it) => it !== NOWHERE) ?? NOWHERE;
  }

  /** A statement, for a line that starts with `margin`. */
  statement(node: Node, margin: string, { withComments = false } = {}): TracedText {
    const { text } = this.code;
    let { start } = rangeOf(node);
    for (const comment of withComments ? this.file.comments!.toReversed() : []) {
      const isAbove = comment.end! < start && text.slice(comment.end, start).trim() === "";
      if (isAbove && text[comment.start! - marginAt(text, comment.start!).length - 1] === "\n")
        start = comment.start!;
    }
    return this.indented({ start, end: node.end! }, margin);
  }

  /** The whole of it, after a heading. */
  under(heading: TracedText): TracedText {
    const end = heading.text.length;
    const whole = this.indented({ start: 0, end: this.code.text.length }, "");
    return heading.edited([{ start: end, end, ...whole }]);
  }

  private indented({ start, end }: Span, margin: string): TracedText {
    const piece = this.code.slice(start, end);
    const depth = marginAt(this.code.text, start).length;
    const breaks = [...piece.text.matchAll(/\n( *)(?=[^\n])/g)];
    return piece.edited(
      breaks
        .filter(({ index }) => !this.quotedBreaks.has(start + index))
        .map(({ 0: { length }, index }) => ({
          start: index + 1,
          end: index + length,
          text: margin + " ".repeat(Math.max(0, Math.ceil((length - 1 - depth) / 2))),
        })),
    );
  }
}
