import type { Span } from "@lexgen/source";
import type { Sort, Word } from "./words/word";

/** A pattern, a mode, a group of modes or a kind. */
export interface Name {
  readonly sort: Sort;
  /** As it is first defined. */
  readonly text: string;
  /** What it means, if it is predefined. */
  readonly predefined?: string;
  /** Where it is defined: nowhere if it is predefined, and at its literal if it has a `list`. */
  readonly definitions: Definition[];
  /** Each place where it is spelled, definitions too. */
  readonly mentions: Word[];
  /** The pattern that `pragma Separate_Kinds` cut it from. */
  readonly list?: Name;
  readonly parts: Name[];
  /** For a group, whose sort is `mode`: the modes and groups that its pragma lists. */
  readonly members?: readonly Word[];
}

export interface Definition extends Span {
  /** With the pattern that follows, if one does. */
  readonly whole: Span;
}
