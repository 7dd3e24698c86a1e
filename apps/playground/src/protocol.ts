// What the page and its workers say to each other.
import type { Diagnostic, GeneratedFile, GraphRequest, Token, TraceStep } from "@lexgen/compiler";

/** What a person has written. */
export interface Work {
  readonly lexicon: string;
  readonly input: string;
}

export interface Request extends Work {
  /** Each is given only while its view is open. */
  readonly graph?: Pick<GraphRequest, "stage" | "pattern"> & { readonly mode: number };
  readonly code?: { readonly target: string; readonly encoding?: string };
}

export type ScannedToken = Token & { readonly isSkipped: boolean };

export interface Scan {
  readonly input: string;
  readonly tokens: readonly ScannedToken[];
  readonly steps: readonly TraceStep[];
  /** Why the tokens stop before the input does. */
  readonly cutShort?: string;
  readonly patterns: readonly string[];
  readonly modes: readonly string[];
  readonly states: number;
}

export type Reply =
  | {
      readonly type: "analysis";
      readonly lexicon: string;
      readonly diagnostics: readonly Diagnostic[];
      readonly scan?: Scan;
    }
  | { readonly type: "graph"; readonly svg?: string; readonly advice?: string; readonly mode?: number }
  | {
      readonly type: "code";
      readonly files: readonly GeneratedFile[];
      readonly diagnostics: readonly Diagnostic[];
    }
  | { readonly type: "done"; readonly failure?: string };

export type BootstrapReply =
  | {
      readonly type: "stage";
      readonly number: number;
      readonly reader: string;
      readonly bytes: number;
      readonly hash?: string;
      readonly milliseconds: number;
    }
  | { readonly type: "verdict"; readonly failure?: string; readonly lexicons: number };
