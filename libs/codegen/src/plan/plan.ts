// The data that templates get. docs/emitters.md describes it, and plug-ins rely on it.
import type { AflexFile, AflexRule } from "@lexgen/model";
import type { CodeBlock, CopiedAda, Span } from "@lexgen/source";

/** What one unit of a target's strings is. In `utf-32` it is one code point. */
export type Encoding = "latin-1" | "utf-8" | "utf-16" | "utf-32";

export interface PlanRange {
  readonly first: number;
  readonly last: number;
}

/** A set of characters. Equal sets are one object. */
export interface PlanSet {
  readonly number: number;
  /** For a comment: one short line of printable ASCII. */
  readonly description: string;
  /** As code points. */
  readonly ranges: readonly PlanRange[];
  /** As symbols: an ASCII (or Latin-1) character is its own symbol, any other is that of its class. */
  readonly symbols: readonly PlanRange[];
  /** Whether some member is not its own symbol. */
  readonly isWide: boolean;
  /** Whether some member lies above U+FFFF. */
  readonly isAstral: boolean;
  readonly hasLineEnd: boolean;
}

export interface PlanName {
  readonly name: string;
  readonly span: Span;
}

/** What stands between `%{` and `%}`. */
export interface PlanCode {
  readonly line: number;
  /** Of `text` in the lexicon. */
  readonly offset: number;
  readonly text: string;
  /** The lexicon's own, which is read only once for all stages. */
  readonly block: CodeBlock;
}

/** Spelled out rather than derived from the model, as plug-ins rely on it. */
export type PlanStatement =
  | { readonly op: "return" | "popMode" | "keepText" }
  | { readonly op: "setMode" | "pushMode"; readonly mode: string; readonly modeNumber: number }
  /** `kindNumber` is its place in the plan's `kinds`. */
  | { readonly op: "setKind" | "insertToken"; readonly kind: string; readonly kindNumber: number }
  | { readonly op: "shortenTo"; readonly length: number }
  /** Stands alone for an action that holds Ada, if the emitter `plansAda`. `action` is its number. */
  | { readonly op: "ada"; readonly action: number }
  | ({ readonly op: "code"; readonly number: number } & PlanCode);

export interface PlanAction {
  /** From 1. */
  readonly number: number;
  readonly line: number;
  readonly kinds: readonly string[];
  /** The names after its `when`. Under `pragma Separate_Kinds` one may stand for many kinds. */
  readonly choices: readonly string[];
  readonly isOthers: boolean;
  /** What it does, in portable terms, up to its `return`. */
  readonly statements: readonly PlanStatement[];
  /** Its statements as they were written. */
  readonly ada: CopiedAda;
}

export interface PlanSplit {
  /** From 1. */
  readonly number: number;
  readonly method: "fixedTail" | "fixedHead" | "search";
  /** For the fixed methods, in units of the encoding. */
  readonly length?: number;
  /** For a search: where its head starts among `searchStates`, and the states of its tails. */
  readonly head?: number;
  readonly tails?: PlanRange;
}

export interface PlanWord {
  /** Printable ASCII without blanks, at most 64 characters; in lower case where its table folds case. */
  readonly text: string;
  readonly outcome: PlanOutcome;
}

/** Keywords that were taken out of the automaton. No outcome in it has a split or a table of its own. */
export interface PlanWordTable {
  /** From 1. */
  readonly number: number;
  /** Sorted by their text. */
  readonly words: readonly PlanWord[];
  /** Whether A to Z in the match count as a to z. Nothing else is ever folded. */
  readonly foldsCase: boolean;
  /** The outcome of a match that is none of the words. */
  readonly otherwise: PlanOutcome;
}

/** What a scanner can find: a kind of token, in some modes, with one way to find its end. */
export interface PlanOutcome {
  /** From 0. Those that may yield a token come first, and those of one handler stand together. */
  readonly number: number;
  readonly kind: string;
  readonly action?: PlanAction;
  /** In a `.l` file, the rule that matched. The three predefined kinds have none. */
  readonly rule?: AflexRule;
  readonly split?: PlanSplit;
  /** If given, this outcome only stands in for the one that the matched text has in this table. */
  readonly wordTable?: PlanWordTable;
  readonly mayHoldLineEnd: boolean;
  readonly mayYield: boolean;
  /** Whether there is nothing to do but to go on after it. */
  readonly isIgnored: boolean;
  /** The number of its handler. */
  readonly handler: number;
}

/** Outcomes that call for the same code. */
export interface PlanHandler extends PlanRange {
  readonly number: number;
  readonly outcomes: readonly PlanOutcome[];
  readonly actions: readonly PlanAction[];
  readonly split?: PlanSplit;
  /** If given, all that it does is to look the match up, and go on in the handler of what it finds. */
  readonly wordTable?: PlanWordTable;
  readonly mayHoldLineEnd: boolean;
  readonly isLineEnd: boolean;
  readonly isEndOfInput: boolean;
  readonly statements: readonly PlanStatement[];
  readonly mayYield: boolean;
  /** Whether the statements end with `return`. */
  readonly returns: boolean;
}

export interface PlanMode {
  readonly number: number;
  readonly name: string;
  readonly span: Span;
  /** Among `states`: where matching starts within a line, and at the start of one. */
  readonly start: number;
  readonly lineStart: number;
  /** The same among the regions. */
  readonly region: number;
  readonly lineRegion: number;
  readonly endOfLine: PlanOutcome;
  readonly unrecognized: PlanOutcome;
  readonly endOfInput: PlanOutcome;
  /** The actions that apply in this mode, and to which kinds. */
  readonly choices: readonly { readonly action: PlanAction; readonly kinds: readonly string[] }[];
}

/** The outcome of one predefined pattern in each mode. */
export interface PlanUnmatched {
  readonly kind: string;
  readonly byMode: readonly { readonly mode: string; readonly outcome: PlanOutcome }[];
  readonly varies: boolean;
}

export interface PlanEdge {
  readonly set: PlanSet;
  readonly to: number;
}

export interface PlanState {
  readonly number: number;
  readonly edges: readonly PlanEdge[];
  readonly outcome?: PlanOutcome;
  /** Takes the place of `outcome` when the input ends in this state. */
  readonly outcomeAtEnd?: PlanOutcome;
}

export interface PlanSearchState {
  readonly number: number;
  readonly edges: readonly PlanEdge[];
  /** In a head: the tail states in which a thread starts here. */
  readonly spawns: readonly number[];
  /** In a tail: whether it may end here. */
  readonly accepts: boolean;
}

export interface PlanArm {
  readonly set: PlanSet;
  /** A simpler set that does as well once the earlier arms have been ruled out. */
  readonly test: PlanSet;
  readonly body: readonly Step[];
}

/** The automaton as structured code. */
export type Step =
  /** Looks at the next character, and runs the arm that holds it. */
  | {
      readonly op: "branch";
      readonly state: number;
      readonly arms: readonly PlanArm[];
      readonly otherwise: readonly Step[];
      readonly isWide: boolean;
      /** Whether nothing has been read of the token yet. */
      readonly isFirst: boolean;
      readonly outcomeAtEnd?: PlanOutcome;
    }
  /** Takes the character. `outcome` is given when the best match so far changes. */
  | {
      readonly op: "advance";
      readonly set: PlanSet;
      readonly accepts: boolean;
      readonly isLast: boolean;
      readonly outcome?: PlanOutcome;
    }
  /**
   * Takes characters while they are in the set, and may take one of `link` before one of them. `slot` is
   * given in a state that is remembered.
   */
  | { readonly op: "run"; readonly set: PlanSet; readonly link?: PlanSet; readonly slot?: number }
  /** Stops if an earlier attempt has been in this state at this place. */
  | { readonly op: "remember"; readonly slot: number }
  /** The token ends here, unless a longer one is found. */
  | { readonly op: "mark" }
  /** Repeats its body until something leaves it. */
  | {
      readonly op: "loop";
      readonly state: number;
      readonly body: readonly Step[];
      readonly isContinued: boolean;
    }
  /** The code of `state` follows the block. */
  | {
      readonly op: "block";
      readonly state: number;
      readonly body: readonly Step[];
    }
  | { readonly op: "continue" | "break"; readonly state: number }
  | { readonly op: "jump"; readonly region: number; readonly leavesPart: boolean }
  /** Ends the match. `outcome` is given when it is certain and ends right here. */
  | { readonly op: "stop"; readonly isImplied: boolean; readonly outcome?: PlanOutcome };

/** Code with one entry. Running off its end stops the match. */
export interface PlanRegion {
  /** From 1, rising through the parts. */
  readonly number: number;
  readonly body: readonly Step[];
  readonly fallsOut: boolean;
  /** Whether a jump leads here. */
  readonly isJumpedTo: boolean;
}

/** Regions that are together small enough for one function. */
export interface PlanPart extends PlanRange {
  readonly number: number;
  readonly regions: readonly PlanRegion[];
}

/** What ends a line. */
export interface PlanLineEnds {
  /** Those that the encoding can hold; never empty. Beyond ASCII they share no symbol with other characters. */
  readonly set: PlanSet;
  /** Whether they are LF, VT, FF and CR, as they are without `pragma Line_Ends`. */
  readonly isStandard: boolean;
  /** Whether CR and LF are both among them, so that the pair is one line end. */
  readonly joinsCrLf: boolean;
}

/** What `pragma Shape_Tokens` brings. */
export interface PlanShaping {
  readonly span: Span;
  /** The kinds that have no pattern. */
  readonly kinds: readonly PlanName[];
  /** One more match in a row that `SHORTEN_TO` leaves empty is an error. */
  readonly emptyMatchLimit: number;
}

/** Where the tables of parts begin for a kind, or for one alternative of its pattern. */
export interface PlanPartEntry {
  /** A row of `moves`. */
  readonly state: number;
  /** The row of `outlooks` for the token's end; 0 if no pass backwards is needed. */
  readonly outlook: number;
  /** Rows of `chooser`, within a line and at the start of one, which lead to the real entry; or 0. */
  readonly chooser: number;
  readonly lineChooser: number;
}

/** What `pragma Parts` brings. Each table is its rows in a row, and docs/emitters.md says how they are read. */
export interface PlanTokenParts {
  readonly span: Span;
  readonly names: readonly PlanName[];
  /** The kinds whose patterns have parts, with their places in `entries`. */
  readonly kinds: readonly { readonly kind: string; readonly kindNumber: number; readonly entry: number }[];
  /** The first is never read. */
  readonly entries: readonly PlanPartEntry[];
  /** The class of each character that is its own symbol. */
  readonly classes: readonly number[];
  /** For the others, in rising order: the class of the characters from `first` up to the next one. */
  readonly wideClasses: readonly { readonly first: number; readonly class: number }[];
  readonly classCount: number;
  /** Of a row: the classes, and then the token's end before an LF, before another character, and before none. */
  readonly width: number;
  readonly moves: readonly number[];
  /** A move below this is a state. */
  readonly firstMark: number;
  /** `part` is 0 to close the innermost part, or else the part to open, from 1. */
  readonly marks: readonly { readonly part: number; readonly move: number }[];
  readonly firstFork: number;
  readonly forks: readonly number[];
  /** Each is empty if no entry needs it. */
  readonly outlooks: readonly number[];
  readonly chooser: readonly number[];
  /** Whether some row tells the three endings apart, so that what follows a token can matter. */
  readonly readsEnding: boolean;
}

export interface ScanPlan {
  /** Of a child unit, the last part alone. */
  readonly name: string;
  /** The parts of a child unit's name before that. */
  readonly ancestors: readonly PlanName[];
  readonly nameSpan: Span;
  /** The lexicon's file name without its folders, safe in a line comment. */
  readonly sourceName: string;
  readonly encoding: Encoding;
  /** `partOf` names the list of a pattern that `pragma Separate_Kinds` made. */
  readonly patterns: readonly (PlanName & { readonly partOf?: string })[];
  /** The patterns that actions name, then the kinds with no pattern, then the three predefined ones. */
  readonly kinds: readonly string[];
  readonly modes: readonly PlanMode[];
  readonly actions: readonly PlanAction[];
  readonly outcomes: readonly PlanOutcome[];
  readonly handlers: readonly PlanHandler[];
  /** Empty unless the emitter `looksUpWords`. */
  readonly wordTables: readonly PlanWordTable[];
  readonly splits: readonly PlanSplit[];
  readonly searchStates: readonly PlanSearchState[];
  readonly states: readonly PlanState[];
  readonly parts: readonly PlanPart[];
  readonly sets: readonly PlanSet[];
  /** The symbol of every character that is not its own, in rising order. */
  readonly wideRanges: readonly (PlanRange & { readonly symbol: number })[];
  readonly symbolCount: number;
  readonly lineEnds: PlanLineEnds;
  readonly shaping?: PlanShaping;
  readonly tokenParts?: PlanTokenParts;
  /** How many states are remembered. */
  readonly slotCount: number;
  readonly hasModes: boolean;
  readonly hasLineAnchors: boolean;
  /** Whether matching may start anywhere but in region 1. */
  readonly hasManyStarts: boolean;
  /** Whether an action names END_OF_INPUT. */
  readonly hasEndAction: boolean;
  /** Whether there are several parts. */
  readonly isSplit: boolean;
  readonly unmatched: Readonly<Record<"endOfLine" | "endOfInput" | "unrecognized", PlanUnmatched>>;
  /** The numbers of the search states that accept. */
  readonly acceptingTails: readonly number[];
  readonly modeStackLimit: number;
  readonly ada: {
    readonly context: CopiedAda;
    readonly formalPart?: CopiedAda;
    readonly parent?: readonly string[];
    readonly declarations: CopiedAda;
    /** The lexicon line of an offset. Present if some action is planned as `ada`. */
    readonly lineAt?: (offset: number) => number;
  };
  readonly typescript: { readonly moduleCode: readonly PlanCode[]; readonly stateCode: readonly PlanCode[] };
  /** Present for a `.l` file, whose code is here and not in `actions` or `ada`. */
  readonly aflex?: AflexFile;
}
