import type { CopiedAda, Problems, Statement as Written } from "@lexgen/syntax";
import type { Action, Statement } from "./model";
import { keyOf } from "./names";
import type { ModeTable } from "./pragmas";

const MODE_STATEMENTS = new Set(["SET_MODE", "PUSH_MODE", "POP_MODE"]);

/** Tells the portable statements from those of one language. */
export function readStatement(written: Written, modes: ModeTable, problems: Problems): Statement {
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
  return { kind: "ada", code: written, span };
}

/** The statements up to the first unconditional `return`. */
export function reachedStatements({ statements }: Action): readonly Statement[] {
  return statements.slice(0, statements.findIndex(({ kind }) => kind === "return") + 1 || statements.length);
}

export function mentions({ words }: CopiedAda, name: string): boolean {
  return words.some(({ text }) => keyOf(text) === name);
}

export function isModeStatement({ words }: CopiedAda): boolean {
  return MODE_STATEMENTS.has(keyOf(words[0]!.text));
}

export function mentionsModeStatement({ words }: CopiedAda): boolean {
  return words.some(({ text }) => MODE_STATEMENTS.has(keyOf(text)));
}
