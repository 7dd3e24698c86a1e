import type { Problems, Span } from "@lexgen/source";

/** What a language calls things, for the messages of the shared stages. It is plain data, so a worker can post it. */
export interface Wording {
  /** The whole text, as in "the lexicon has no mode called X". */
  readonly whole: string;
  readonly mode: string;
  readonly token: string;
  /** Whatever has a name and can be drawn. */
  readonly pattern: string;
  readonly lookAheadSign: string;
  readonly lookAheadHeading: string;
  /** Why the earlier of two tokens wins. */
  readonly isFirst: string;
  /** How to write "1 to 80 of x". */
  readonly sampleCount: string;
}

/** A piece of copied code, to be compared with others. */
export interface Code {
  readonly span: Span;
  /** Equal for code that is the same but for its layout. */
  readonly text: string;
  /** Whether the statements of its action say all that it does, but for the kind of its token. */
  readonly isFollowed?: boolean;
}

/** All that the shared stages need to know of the language that a lexicon was read from. Its reader supplies it. */
export interface Origin {
  readonly wording: Wording;
  /** What a message that points at a pattern calls it. */
  subjectOf(pattern: string): string;
  /** Present if its scanners read bytes, one to a character: how a text becomes those. */
  readonly bytes?: "utf-8" | "latin-1";
  /** The token that the reader adds to take what no other does. Reports leave it out. */
  readonly defaultToken?: string;
  /** Present if its code is not among its statements, which then hold only what the reader could follow. */
  readonly ownCode?: {
    /** As in "this is a flex file". */
    readonly description: string;
    /** That outside the actions. */
    declarations(): Code[];
    /** That of an action, which is known by where its rule starts. */
    of(action: { readonly span: Span }): Code[];
    /** What else the code can see or reach, as plain data: the options, and the rules that lose, if it can try those. */
    surroundings(): unknown;
    noteUnfollowed(problems: Problems): void;
    /** Whether it may give other tokens than the statements would. */
    maySteer(): boolean;
  };
  /** Why a target cannot take it, if so. */
  refusalBy(target: string): [message: string, help: string] | undefined;
  /** The warnings that only `lexgen check` gives. */
  warnInCheck?(problems: Problems): void;
}
