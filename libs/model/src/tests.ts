// The tests that stand in a lexicon.
import type { Alternative } from "@lexgen/automaton";
import type { Lexeme, Span } from "@lexgen/source";

/** The span is that of the literals. */
export interface TestText extends Span {
  readonly text: string;
}

export interface ExpectedToken extends Span {
  /** As it was first spelled. */
  readonly kind: string;
  /** That kind and, if it is a list of `pragma Separate_Kinds`, each that is cut from it. */
  readonly kinds: ReadonlySet<string>;
  readonly text?: string;
}

export interface ScanTest {
  readonly pragma: "Expect";
  readonly input: TestText;
  readonly tokens: readonly ExpectedToken[];
  /** The closing bracket. */
  readonly close: Span;
}

export interface PatternTest {
  readonly pragma: "Matches" | "Rejects";
  /** The pattern's name, where it is defined. That of an included one has its prefix. */
  readonly pattern: Lexeme;
  /** Unlike `asToken`, this ignores case in a helper that the tokens use in no other way. */
  readonly alternatives: () => readonly Alternative[];
  readonly texts: readonly TestText[];
}

export type Test = ScanTest | PatternTest;
