// What the bootstrap view and its worker say to each other.
import type { Disagreement } from "@lexgen/bootstrap";
import type { Diagnostic } from "@lexgen/compiler";

export interface Trial {
  readonly lexicon: string;
  /** A text on which to compare the scanners. */
  readonly sample: string;
  /**
   * The lexicons behind the kept scanner: ANTLR reads the first, its scanner the second, and so on. The scanner
   * itself is not stored, so that no stored text is ever run.
   */
  readonly lineage: readonly string[];
}

/** How two readers cut one text. */
export interface Cuts {
  readonly readers: readonly [string, string];
  readonly textName: string;
  readonly isInLexicon: boolean;
  /** Only the first few of `count`. */
  readonly shown: readonly Disagreement[];
  readonly count: number;
  /** What a reader threw. */
  readonly fault?: string;
}

export interface StageReport {
  readonly number: number;
  readonly story: string;
  /** Absent when the stage failed. */
  readonly facts?: string;
  readonly diagnostics: readonly Diagnostic[];
  /** Where its reader parts from that of the stage before. */
  readonly cuts?: Cuts;
}

export interface Comparison {
  readonly names: readonly [string, string];
  /** Absent when the two are the same bytes. */
  readonly diff?: { readonly lines: readonly string[]; readonly isSpelledOut: boolean };
  readonly cuts: readonly Cuts[];
}

export interface Verdict {
  readonly outcome: "fixed" | "unsettled" | "failed";
  readonly headline: string;
  readonly details: string;
}

export type BootstrapReply =
  | ({ readonly type: "stage" } & StageReport)
  | ({ readonly type: "comparison" } & Comparison)
  | ({ readonly type: "verdict" } & Verdict)
  | { readonly type: "progress" | "done" };
