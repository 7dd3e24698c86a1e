// What every reader holds a file to. docs/limits.md lists them.
import { grouped } from "./display";
import type { Problems } from "./problems";
import type { Span } from "./spans";

export const MAX_LEXICON_LENGTH = 2_000_000;
export const MAX_LEXEMES = 200_000;
export const MAX_NESTING = 200;
export const MAX_REPETITION = 10_000;
export const MAX_EXPANDED_SIZE = 1_000_000;

export function reportSize(
  problems: Problems,
  subject: string,
  unit: "characters" | "words and signs",
): undefined {
  const limit = `${grouped(unit === "characters" ? MAX_LEXICON_LENGTH : MAX_LEXEMES)} ${unit}`;
  problems.error("limit", { start: 0, end: 0 }, `${subject} is larger than the limit of ${limit}`);
}

/** `subject` ends with its verb, as in "the pattern X is". */
export function reportExpansion(problems: Problems, span: Span, subject: string): void {
  const limit = `the limit of ${grouped(MAX_EXPANDED_SIZE)} elements`;
  problems.error("limit", span, `${subject} larger than ${limit} when names and counts are written out`);
}

export function reportNesting(problems: Problems, span: Span, subject: string): void {
  const message = `${subject} is nested deeper than the limit of ${MAX_NESTING} levels`;
  problems.error("limit", span, message, "give an inner part a name of its own");
}
