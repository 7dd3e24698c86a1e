import { type Heading, MODE_STATEMENTS, type Statement } from "@lexgen/model";
import { keyOf, type Problems } from "@lexgen/source";
import type { Statement as Written } from "@lexgen/syntax";
import type { Pragmas } from "./pragmas";
import { readTokenChange } from "./shaping-statements";

/** Tells the portable statements from those of one language. */
export function readStatement(
  written: Written,
  { modes, kinds }: Pragmas,
  heading: Heading | undefined,
  problems: Problems,
): Statement {
  const span = { start: written.start, end: written.end };
  if (written.language === "typescript") return { kind: "typescript", code: written, span };

  const words = written.words.map(({ text }) => keyOf(text));
  const [first, second] = words;
  if (words.length === 2 && first === "NULL") return { kind: "null", span };
  if (words.length === 2 && first === "RETURN") return { kind: "return", span };
  if (first === "NEXT" && second === ":=") {
    const stranded = written.words[words.indexOf("RETURN") - 1];
    if (stranded)
      problems.error(
        "missing-semicolon",
        { start: stranded.end, end: stranded.end },
        "a semicolon is missing before `return`",
        "add `;` here",
      );
    return { kind: "assignNext", span };
  }
  // Without pragma Modes these are ordinary names, which a 1989 lexicon may have its own use for.
  if (modes.names.length > 0) {
    if (words.length === 2 && first === "POP_MODE") return { kind: "popMode", span };
    if (words.length === 5 && second === "(" && (first === "SET_MODE" || first === "PUSH_MODE")) {
      return {
        kind: first === "SET_MODE" ? "setMode" : "pushMode",
        mode: modes.require(written.words[2]!) ?? 0,
        span,
      };
    }
    if (MODE_STATEMENTS.has(first!) && (first === "POP_MODE" || second !== "(")) {
      const help = "write `SET_MODE (Name);`, `PUSH_MODE (Name);` or `POP_MODE;`";
      problems.error(
        "bad-mode-statement",
        span,
        `${first} takes ${first === "POP_MODE" ? "no argument" : "the name of a mode"}`,
        help,
      );
    }
  }
  const change =
    kinds && readTokenChange(written, kinds, [heading?.declarations, heading?.formalPart], problems);
  return change ? { ...change, span } : { kind: "ada", code: written, span };
}
