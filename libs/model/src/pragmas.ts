// The pragmas, all of which stand among the patterns. After a new row, tsc asks libs/lexicon for its reader.
import { keyOf } from "@lexgen/source";

export interface PragmaForm<Name extends string = PragmaName> {
  readonly name: Name;
  /** What stands between its brackets. It declares the new modes and kinds, and cuts each list into parts. */
  readonly takes:
    | "nothing"
    | "patterns"
    | "lists"
    | "parts"
    | "paths"
    | "characters"
    | "newModes"
    | "newGroupAndModes"
    | "newKinds"
    | "textAndKinds"
    | "patternAndTexts";
  /** Whether it is a test, which changes no scanner. */
  readonly isTest?: boolean;
  /** What its arguments are, if it cannot do without them. */
  readonly needs?: string;
  /** If given, a target is refused unless it lists the pragma. Its templates must spell this member of the plan. */
  readonly planMember?: string;
  readonly usage: string;
  readonly description: string;
}

const TABLE = [
  {
    name: "Expect",
    takes: "textAndKinds",
    isTest: true,
    needs: "a text, and then the kinds of its tokens",
    usage: 'pragma Expect ("x<=1", Name, Operator => "<=", Number);',
    description: "A test: scanning the text yields just these tokens",
  },
  {
    name: "Ignore_Case",
    takes: "patterns",
    usage: "pragma Ignore_Case (Keyword);",
    description: "These patterns, or else all, match letters in either case",
  },
  {
    name: "Include",
    takes: "paths",
    needs: "the path of a lexicon",
    usage: 'pragma Include ("common.lexicon");',
    description: "Lets patterns use those of another lexicon, as in Common.Digit",
  },
  {
    name: "Lex_Matching",
    takes: "nothing",
    usage: "pragma Lex_Matching;",
    description: "The longest match wins, and then the token named first",
  },
  {
    name: "Line_Ends",
    takes: "characters",
    needs: "the characters that end a line",
    planMember: "lineEnds",
    usage: "pragma Line_Ends (ASCII.LF, ASCII.CR);",
    description: "Says which characters end a line",
  },
  {
    name: "Matches",
    takes: "patternAndTexts",
    isTest: true,
    needs: "a pattern, and then the texts that it matches",
    usage: 'pragma Matches (Exponent, "e3", "E-1");',
    description: "A test: the pattern matches each text whole",
  },
  {
    name: "Mode_Group",
    takes: "newGroupAndModes",
    needs: "a name for the group, and then its modes",
    usage: "pragma Mode_Group (Code, Statement, Operand);",
    description: "After `in`, the first name stands for the other modes",
  },
  {
    name: "Modes",
    takes: "newModes",
    needs: "the names of the modes",
    usage: "pragma Modes (Code, In_Text);",
    description: "Declares modes; scanning starts in the first",
  },
  {
    name: "Parts",
    takes: "parts",
    needs: "the names of helper patterns, or of groups in regular expressions",
    planMember: "tokenParts",
    usage: "pragma Parts (Whole, Fraction);",
    description: "Lets a scanner say where these lie within a token",
  },
  {
    name: "Rejects",
    takes: "patternAndTexts",
    isTest: true,
    needs: "a pattern, and then the texts that it does not match",
    usage: 'pragma Rejects (Exponent, "e", "e+");',
    description: "A test: the pattern matches none of the texts whole",
  },
  {
    name: "Separate_Kinds",
    takes: "lists",
    needs: "the names of patterns",
    usage: "pragma Separate_Kinds (Keyword, Operator);",
    description: "Gives each literal of these patterns a kind of its own",
  },
  {
    name: "Shape_Tokens",
    takes: "newKinds",
    planMember: "shaping",
    usage: "pragma Shape_Tokens;",
    description: "Allows the shaping statements, and declares kinds that have no pattern",
  },
] as const satisfies readonly PragmaForm<string>[];

export type PragmaName = (typeof TABLE)[number]["name"];

export const PRAGMAS: readonly PragmaForm[] = TABLE;

/** In any letter case. */
export function pragmaNamed(word: string): PragmaForm | undefined {
  return PRAGMAS.find(({ name }) => keyOf(name) === keyOf(word));
}
