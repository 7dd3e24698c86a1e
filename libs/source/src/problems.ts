import { allowancesIn } from "./allowances";
import { abridged } from "./display";
import type { SourceText } from "./source-text";
import type { Span } from "./spans";

export type Severity = "error" | "warning" | "note";

/** Something to tell the author of a lexicon. */
export interface Problem {
  readonly severity: Severity;
  /** A stable name for the kind of problem. */
  readonly code: string;
  readonly span: Span;
  readonly message: string;
  /** How to mend it. */
  readonly help?: string;
}

/** More errors or warnings than this are a flood that nobody reads. */
const MAX_PROBLEMS = 50;

/** A name in a message can be as long as the lexicon. */
const MAX_LENGTH = 600;

/** Collects the problems that all stages find in one lexicon. */
export class Problems {
  private readonly kept: Problem[] = [];
  private readonly counts = { error: 0, warning: 0, note: 0 };

  private allowances?: ReadonlySet<string>;

  /** Given the source, it leaves out the warnings that a comment there allows. */
  constructor(private readonly source?: SourceText) {}

  get hasErrors(): boolean {
    return this.counts.error > 0;
  }

  /** True once further errors would go unseen, so that costly advice can be spared. */
  get isFlooded(): boolean {
    return this.counts.error > MAX_PROBLEMS;
  }

  error(code: string, span: Span, message: string, help?: string): void {
    this.add({ severity: "error", code, span, message, help });
  }

  warning(code: string, span: Span, message: string, help?: string): void {
    if (!this.isAllowed(code, span)) this.add({ severity: "warning", code, span, message, help });
  }

  note(code: string, span: Span, message: string, help?: string): void {
    this.add({ severity: "note", code, span, message, help });
  }

  copy(): Problems {
    const copy = new Problems(this.source);
    copy.kept.push(...this.kept);
    Object.assign(copy.counts, this.counts);
    return copy;
  }

  /** In the order of the text, and then a note for each kind that was cut short. */
  list(): Problem[] {
    const sorted = this.kept.toSorted((a, b) => a.span.start - b.span.start);
    for (const [severity, count] of Object.entries(this.counts)) {
      if (count <= MAX_PROBLEMS) continue;
      const { span } = sorted.findLast((problem) => problem.severity === severity)!;
      const message = `only the first ${MAX_PROBLEMS} ${severity}s are shown; there are more`;
      sorted.push({ severity: "note", code: "too-many-messages", span, message });
    }
    return sorted;
  }

  private isAllowed(code: string, { start }: Span): boolean {
    if (!this.source) return false;
    this.allowances ??= allowancesIn(this.source);
    return this.allowances.has(`${this.source.positionOf(start).line} ${code}`);
  }

  private add(problem: Problem): void {
    if (this.counts[problem.severity] > MAX_PROBLEMS) return;
    const { start, end } = problem.span;
    problem = {
      ...problem,
      message: abridged(problem.message, MAX_LENGTH),
      help: problem.help && abridged(problem.help, MAX_LENGTH),
    };
    if (this.kept.some(({ span, message }) => span.start === start && message === problem.message)) return;
    if (++this.counts[problem.severity] <= MAX_PROBLEMS) this.kept.push({ ...problem, span: { start, end } });
  }
}
