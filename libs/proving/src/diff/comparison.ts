// What `diff` tells. It is plain data, and `--format json` prints it as it is.
import type { SourceLine } from "../source-line";
import type { InputEncoding } from "./letters";
import type { ShownToken } from "./outputs";

/** One side of a difference. */
export interface DifferingToken {
  /** Null where this scanner shows no more tokens. */
  readonly kind: string | null;
  /** Its pattern, or else its action. */
  readonly place?: SourceLine;
  /** The error that this scanner stops with, on this input. */
  readonly error?: string;
}

export interface Difference {
  /** A shortest input for this pair of kinds. */
  readonly input: string;
  /** Present if `scan` has to be told the input's encoding. Without it, the input is saved as UTF-8. */
  readonly encoding?: InputEncoding;
  /** What `scan --all` makes of the input. */
  readonly old: ShownToken[];
  readonly new: ShownToken[];
  readonly at: { readonly old: DifferingToken; readonly new: DifferingToken };
  /** Whether the two yield the same tokens on this input. */
  readonly skippedOnly: boolean;
  /** Present if the tokens are the same, and only their parts differ. */
  readonly partsOnly?: true;
}

export interface Comparison {
  /** True only if that is proved. */
  readonly same: boolean;
  readonly differences: Difference[];
  /** Whether they differ, and are proved to yield the same tokens of every input all the same. */
  readonly skippedOnly: boolean;
  /** Whether kinds were left out of the comparison. */
  readonly kindsAside: boolean;
  /** Why it is not known whether they differ, or whether they differ in more ways. */
  readonly unknown?: string;
  /** The copied code that the other side lacks, or runs on other text. */
  readonly uncompared: SourceLine[];
  /** What else a reader should know. */
  readonly notes: string[];
}
