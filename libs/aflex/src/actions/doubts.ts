// What an action does that no lexicon can say, and the words for it.
import type { Span } from "@lexgen/source";

/** Where something is done: the outermost word, which may be a macro or function that the file defines. */
export interface Site extends Span {
  /** As the code that does it spells it. */
  readonly word: string;
  readonly through?: string;
}

export type Hazard = keyof typeof HAZARDS;
export type DoubtKind = keyof typeof WORDING;

export interface Doubt {
  readonly kind: DoubtKind;
  readonly site: Site;
}

/** What the code does, where `%` is its word; and what is done in its place. */
type Wording = Record<string, readonly [deed: string, instead: string]>;

/** What has no counterpart, on whichever path it is done. */
const HAZARDS = {
  unput: ["puts text into the input with %", "leaves the input as it is"],
  input: ["takes text from the input with %", "finds tokens in that text too"],
  setLineStart: ["decides with % whether `^` matches next", "lets the input decide"],
  switchInput: ["changes to another input with %", "stays with the one it has"],
  scanAgain: ["calls % from within the scanner", "takes just this match"],
  changesText: ["changes the token's text through %", "gives the text as it was matched"],
  movesPosition: ["moves the scanner by setting %", "goes on after the match"],
  foreignMode: [
    "gives a start condition to %, which this file does not define",
    "takes it to change no mode",
  ],
  foreignMacro: [
    "uses %, which may be a header's macro that returns or steers the scanner",
    "takes it to do neither",
  ],
  foreignStop: ["skips its text after %, which may report an error and stop", "skips it and goes on"],
  unreadable: ["holds code at % that lexgen cannot follow", "leaves out whatever it does to the scanner"],
} satisfies Wording;

const WORDING = {
  ...HAZARDS,
  conditionalMode: ["runs % only on some condition", "does not make that change of mode"],
  computedMode: [
    "gives % a start condition that is not known until it runs",
    "does not make that change of mode",
  ],
  conditionalCut: ["gives text back with % only on some condition", "takes the whole match"],
  computedCut: ["gives text back with %, but no fixed part of the match", "takes the whole match"],
  cutOfKeptText: [
    "counts with % from the start of text that yymore may have kept",
    "counts from the start of the match",
  ],
  cutBeforeAnchor: [
    "gives text back with %, after which flex judges `^` by the whole match",
    "judges it by the part that is kept",
  ],
  conditionalKeep: ["runs % only on some condition", "does not keep the text"],
  conditionalReturn: ["reaches its % only on some condition", "always yields the token"],
  computedKind: ["chooses the kind of token for its % as it runs", "gives them all one kind"],
  reject: ["passes the text on to the next best rule with %", "tries no other rule"],
  terminate: ["can end the scan, as its % gives 0", "goes on"],
  stop: ["can stop the scanner with %", "goes on"],
  jumpsAway: ["leaves its action with %", "goes on to the next match"],
  fallsThrough: ["runs on into the next action, as % does not end it", "goes on to the next match"],
  endsAgain: ["goes on to another `<<EOF>>` rule with %", "ends after the first"],
  repeatsAtEnd: [
    "may give a token with its % and then be run again, for another result",
    "meets the end only once",
  ],
  filtersInput: ["reads through %, which may change the text", "takes the text as it is given"],
  outside: ["steers the scanner with %, and no action calls it", "cannot know when that happens"],
  opening: ["runs % before any rule is tried", "starts with the rules of INITIAL"],
  defaultRule: ["runs % too", "skips the characters that no rule takes"],
  wrap: ["can go on to more input through %", "ends with the input that it has"],
} satisfies Wording;

/** Such as "runs BEGIN only on some condition; the lexicon does not make that change of mode". */
export function describeDoubt({ kind, site: { word, through } }: Doubt, follower: string): string {
  const [deed, instead] = WORDING[kind];
  const named = through && through !== word ? `${word} (in ${through})` : word;
  return `${deed.replace("%", () => named)}; ${follower} ${instead}`;
}
