// What the templates of `ada` get beyond the plan.
import type { PlanAction } from "@lexgen/codegen";
import type { WideClass } from "../words/characters";
import type { Enumeration } from "./enumeration";

export interface UnitData {
  readonly isUtf8: boolean;
  /** The lexicon's name with its ancestors, and the same as the package is called. */
  readonly fullName: string;
  readonly unitName: string;
  readonly parentName: string;
  readonly fileStem: string;
  /** A name of package Standard that the unit's own name hides, and the same if it is a type in use. */
  readonly hiddenName?: string;
  readonly restoredType?: string;
  readonly patternType: Enumeration;
  readonly modeType: Enumeration;
  readonly context: string;
  readonly formalPart?: string;
  readonly declarations: string;
  readonly copiedActions: readonly (PlanAction & { readonly text: string; readonly endsInLabel: boolean })[];
  readonly callsRestart: boolean;
  /** Which of the scanner's own names the copied code mentions. */
  readonly uses: Readonly<Record<string, boolean>>;
  /** Patterns for `pragma Warnings`. */
  readonly silencedInAdvance: readonly string[];
}

export interface ActionData {
  readonly needsOthers: boolean;
  readonly actionsByMode: readonly {
    readonly name: string;
    readonly choices: readonly { readonly kinds: readonly string[]; readonly number: number }[];
    readonly needsOthers: boolean;
  }[];
  readonly multilineKinds: readonly string[];
  /** Whether there is a COUNT_LINES. */
  readonly countsLines: boolean;
}

export interface AutomatonData {
  /** Whether copied code may look at the character after a token. */
  readonly mayPeek: boolean;
  /** The procedures that the automaton calls to take a character. */
  readonly advances: Readonly<Record<string, boolean>>;
  readonly inlined: readonly string[];
  readonly matchesNothing: boolean;
  /** Whether a `#` match can give way to a longer plain one, as under `pragma Lex_Matching`. */
  readonly outgrowsSplits: boolean;
  readonly wideClasses: readonly WideClass[];
}

export interface ShapingData {
  /** Where in CHAR_BUFFER the latest match starts. */
  readonly matchStart: string;
  /** Which procedures of `pragma Shape_Tokens` the copied code calls. */
  readonly shapes: Readonly<Record<string, boolean>>;
}
