import type { Span } from "@lexgen/source";
import type { Regex } from "./regex";

/** One alternative of a token's pattern. */
export interface Alternative {
  readonly head: Regex;
  /** What must follow the token: the part after `#`. */
  readonly tail?: Regex;
  readonly atLineStart: boolean;
  /** Where it is written, unless it stands for several. */
  readonly place?: Span;
}

/** A token to be matched. `id` is the caller's own number for it. */
export interface TokenSpec {
  readonly id: number;
  readonly alternatives: readonly Alternative[];
}

/**
 * How rival matches are settled. `lexicon`: a tail wins outright, then length, then the narrower language.
 * `lex`: length alone, the tail's included. Either way the token named first wins what is left.
 */
export type Matching = "lexicon" | "lex";

/** What a match means. Equal outcomes are one object. */
export interface Outcome {
  readonly token: number;
  /** The `#` alternatives that matched; none for a plain match. */
  readonly splits: readonly Alternative[];
  /** Whether its `#` alternatives may count on the input ending here. */
  readonly needsEnd: boolean;
}

/** The label of a scanner's state. Equal ones are one object. */
export interface Acceptance<Result = Outcome> {
  readonly outcome?: Result;
  /** Takes the place of `outcome` when the input ends here. */
  readonly atEnd?: Result;
}
