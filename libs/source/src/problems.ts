import { abridged, grouped } from "./display";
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

/** An error that has been found, and not yet reported. */
export type Finding = Omit<Problem, "severity">;

/** More errors than this are a flood that nobody reads, and so are more minor warnings or notes. */
const MAX_PROBLEMS = 50;

/** The codes that say nothing of which tokens are found. Any other warning or note is never cut off. */
const MINOR = new Set([
  ...["unused-pattern", "unbounded-tail", "renamed", "passed-over"],
  ...["reserved-name", "unknown-type", "inferred-any", "hidden-token-field"],
]);

/** A name in a message can be as long as the lexicon. */
const MAX_LENGTH = 600;

const ALLOWANCE = /(?:--|\/\/|\/\*)[ \t]*lexgen:[ \t]*allow[ \t]+([\w-]+(?:[ \t]*,[ \t]*[\w-]+)*)/g;

/** Collects the problems that all stages find in one lexicon. */
export class Problems {
  private readonly kept: Problem[] = [];
  private readonly places = new Set<string>();
  /** Of those that may be cut off. */
  private readonly counts = { error: 0, warning: 0, note: 0 };

  private readonly allowances = new Map<SourceText, ReadonlySet<string>>();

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

  addError(finding: Finding): void {
    this.add({ severity: "error", ...finding });
  }

  warning(code: string, span: Span, message: string, help?: string): void {
    if (!this.isAllowed(code, span)) this.add({ severity: "warning", code, span, message, help });
  }

  note(code: string, span: Span, message: string, help?: string): void {
    this.add({ severity: "note", code, span, message, help });
  }

  /** For a code whose other notes bear on tokens. */
  minorNote(code: string, span: Span, message: string, help?: string): void {
    this.add({ severity: "note", code, span, message, help }, true);
  }

  /** Takes over those of an included file, which starts at the offset `start`. */
  adopt(included: Problems, start: number): void {
    for (const { span, ...rest } of included.kept)
      this.add({ ...rest, span: { start: start + span.start, end: start + span.end } });
    if (included.isFlooded) this.counts.error = MAX_PROBLEMS + 1;
  }

  copy(): Problems {
    const copy = new Problems(this.source);
    for (const problem of this.kept) copy.kept.push(problem);
    for (const place of this.places) copy.places.add(place);
    Object.assign(copy.counts, this.counts);
    return copy;
  }

  /** In the order of the text, and then a note for each kind that was cut short. */
  list(): Problem[] {
    const sorted = this.kept.toSorted((a, b) => a.span.start - b.span.start);
    for (const [severity, count] of Object.entries(this.counts)) {
      if (count <= MAX_PROBLEMS) continue;
      const { span } = sorted.findLast((problem) => problem.severity === severity)!;
      const message =
        severity === "error"
          ? `only the first ${MAX_PROBLEMS} errors are shown; there are more`
          : `only the first ${MAX_PROBLEMS} ${severity}s that change no token are shown, of ${grouped(count)}`;
      sorted.push({ severity: "note", code: "too-many-messages", span, message });
    }
    return sorted;
  }

  private isAllowed(code: string, { start }: Span): boolean {
    if (!this.source) return false;
    const { file, line } = this.source.placeOf(start);
    if (!this.allowances.has(file)) this.allowances.set(file, allowancesIn(file));
    return this.allowances.get(file)!.has(`${line} ${code}`);
  }

  private add(problem: Problem, mayBeCut = problem.severity === "error" || MINOR.has(problem.code)): void {
    if (problem.severity === "error" && this.isFlooded) return;
    const { start, end } = problem.span;
    const message = abridged(problem.message, MAX_LENGTH);
    if (this.places.has(`${start} ${message}`)) return;
    this.places.add(`${start} ${message}`);
    if (mayBeCut && ++this.counts[problem.severity] > MAX_PROBLEMS) return;
    const help = problem.help && abridged(problem.help, MAX_LENGTH);
    this.kept.push({ ...problem, span: { start, end }, message, help });
  }
}

/** The warnings that comments allow, as "LINE CODE". A comment that stands alone speaks of the next line. */
function allowancesIn(source: SourceText): Set<string> {
  const allowed = new Set<string>();
  for (const { 1: codes, index } of source.text.matchAll(ALLOWANCE)) {
    const { line, column } = source.positionOf(index);
    const subject = source.lineText(line).search(/\S/) === column - 1 ? line + 1 : line;
    for (const code of codes!.split(",")) allowed.add(`${subject} ${code.trim()}`);
  }
  return allowed;
}
