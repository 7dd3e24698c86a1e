import { OWN_LEXICON } from "../examples";
import type { Trial } from "./protocol";

export interface Experiment extends Trial {
  readonly title: string;
  /** What was changed, and what to look for. */
  readonly lesson: string;
}

type Edit = readonly [before: string, after: string];

const edited = (...edits: Edit[]): string =>
  edits.reduce((text, [before, after]) => text.replace(before, () => after), OWN_LEXICON);

const COMMENT = `Comment ::= "--" {all - END_OF_LINE};`;
const DESCRIBE: Edit = [COMMENT, `Comment ::= ("--" | "//") {all - END_OF_LINE};`];
const USE: Edit = ["-- The reserved words", "// The reserved words"];
const SAMPLE = "when Plus => return; // a comment?\nwhen Minus ! Times => null;";

/** The original is first. No edit moves a line, as a scanner's comments give the lines of its actions. */
export const EXPERIMENTS: readonly Experiment[] = [
  {
    title: "The original",
    lesson:
      "lexgen reads lexicons with a scanner that it generated from lexicon.lexicon. Stage 0 borrows a lexer from ANTLR to make the first; each later stage reads the same file with the scanner just made. Edit the file and run the stages, or load an experiment.",
    lexicon: OWN_LEXICON,
  },
  {
    title: "1. A harmless change",
    lesson: "Digit is spelled another way. The automaton is the same, and so is every byte of the scanner.",
    lexicon: edited(["::= '0' .. '9';", "::= '5' .. '9' | '0' .. '4';"]),
  },
  {
    title: "2. New syntax, described",
    lesson:
      "Comment also takes //, but the file does not use that yet, so ANTLR can read it. The stages settle on a scanner that is not the shipped one.",
    lexicon: edited(DESCRIBE),
  },
  {
    title: "3. New syntax, used too early",
    lesson:
      "The file describes // comments and uses one at once. The only scanner that could read it is the one that it has yet to give.",
    lexicon: edited(DESCRIBE, USE),
  },
  {
    title: "4. New syntax, used in time",
    lesson:
      "The file is that of experiment 3, but stage 0 reads it with the scanner kept from experiment 2. This is how a self-hosted language grows.",
    lexicon: edited(DESCRIBE, USE),
    lineage: [edited(DESCRIBE)],
  },
  {
    title: "5. Unable to read itself",
    lesson:
      "Arrow becomes ->, but the actions still use =>. ANTLR does not mind; the scanner that comes out does.",
    lexicon: edited([`::= "=>";`, `::= "->";`]),
  },
  {
    title: "6. Never settling",
    lesson:
      "To ANTLR, ! is a bar, so Comment says that ! starts a comment. A scanner that believes this skips the very words that say so, and its successor believes it no more.",
    lexicon: edited([`${COMMENT}\n`, `Comment ::= ("--" ! '!'\n               ) {all - END_OF_LINE};`]),
  },
].map((experiment) => ({ sample: SAMPLE, lineage: [], ...experiment }));
