// What the page and the compiler's worker say to each other.
import type { Diagnostic, GeneratedFile, GraphRequest, Token, TraceStep, Wording } from "@lexgen/compiler";
import type { Language } from "@lexgen/editing/highlight";
import type { PragmaTally } from "@lexgen/proving";

/** What a person has written. */
export interface Work {
  /** A lexicon, or a `.l` file. */
  readonly lexicon: string;
  readonly input: string;
  /** Only a `.l` file has these. Its name gives its Ada units theirs; its encoding is the input's too. */
  readonly fileName?: string;
  readonly encoding?: "utf-8" | "latin-1";
}

export interface Request extends Work {
  readonly language: Language;
  /** Each is given only while its view is open. */
  readonly graph?: GraphChoice;
  readonly target?: string;
}

export type GraphChoice = Pick<GraphRequest, "stage" | "pattern"> & { readonly mode: number };

export type MenuItem = readonly [value: string, title: string];

/** `shown` is the text to read, where `text` is bytes. */
export type ShownFile = GeneratedFile & { readonly shown?: string };

/** Of one token. One more is sent, if there are more. */
export const MOST_PARTS = 12;

export type ScannedToken = Token & { readonly isSkipped: boolean };

export interface Scan {
  readonly input: string;
  /** Whether the input and the tokens' texts are UTF-8, with a byte to a character. */
  readonly isUtf8: boolean;
  readonly tokens: readonly ScannedToken[];
  readonly steps: readonly TraceStep[];
  /** Why the tokens stop before the input does. */
  readonly cutShort?: string;
  /** What to know when reading the tokens. */
  readonly remark?: string;
  readonly wording: Wording;
  readonly patterns: readonly string[];
  readonly modes: readonly string[];
  readonly states: number;
}

export interface Analysis {
  readonly lexicon: string;
  readonly diagnostics: readonly Diagnostic[];
  readonly scan?: Scan;
  /** Of the tests that stand in the lexicon. */
  readonly tests?: PragmaTally;
}

export interface Code {
  readonly result?: readonly ShownFile[];
  readonly diagnostics: readonly Diagnostic[];
}

export type Reply =
  | ({ readonly type: "analysis"; readonly targets: readonly MenuItem[] } & Analysis)
  | { readonly type: "graph"; readonly svg?: string; readonly advice?: string; readonly mode?: number }
  | ({ readonly type: "code" } & Code)
  | { readonly type: "done"; readonly failure?: string };
