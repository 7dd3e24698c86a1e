import type { Problem, Problems, SourceText, Span } from "@lexgen/source";

/** Tells of a form that has one plain meaning, which lexgen gives it, although flex would stop there. */
export function tolerate(problems: Problems, span: Span, what: string, help?: string): void {
  problems.warning("not-flex", span, `flex itself does not take ${what}`, help);
}

/**
 * The first fault in the pattern of each line. They wait here until it is known which definitions are used,
 * as aflex never reads the others.
 */
export class Faults {
  private readonly byLine = new Map<number, Omit<Problem, "severity">>();
  /** For the later lines of a pattern, the one where it starts. */
  private readonly firstLines = new Map<number, number>();

  constructor(private readonly source: SourceText) {}

  add(code: string, span: Span, message: string, help?: string): void {
    if (!this.spoils(span)) this.byLine.set(this.lineOf(span), { code, span, message, help });
  }

  /** From now on these lines count as the first of them. */
  joinLines({ start, end }: Span): void {
    const first = this.lineOf({ start, end });
    for (let line = this.source.positionOf(end).line; line > first; line--) this.firstLines.set(line, first);
  }

  /** Whether there is one on the line where `span` starts. */
  spoils(span: Span): boolean {
    return this.byLine.has(this.lineOf(span));
  }

  /** Those on the lines of `harmless` are only warnings. */
  report(problems: Problems, harmless: readonly Span[]): void {
    const lines = new Set(harmless.map((span) => this.lineOf(span)));
    for (const [line, { code, span, message, help }] of [...this.byLine].sort(([a], [b]) => a - b)) {
      if (lines.has(line))
        problems.warning(code, span, `${message}, in a definition that no rule uses`, help);
      else problems.error(code, span, message, help);
    }
  }

  private lineOf({ start }: Span): number {
    const { line } = this.source.positionOf(start);
    return this.firstLines.get(line) ?? line;
  }
}
