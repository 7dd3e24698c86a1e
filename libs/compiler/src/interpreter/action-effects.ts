import {
  type Action,
  type Lexicon,
  mentions,
  mentionsModeStatement,
  type ModeChange,
  reachedStatements,
  type Statement,
} from "@lexgen/model";
import type { Problems } from "@lexgen/source";
import { noteUnfollowedRules } from "./unfollowed-rules";

/** As much of an action as can be followed without running its code. */
export interface Effect {
  readonly yields: boolean;
  readonly modeChanges: readonly ModeChange[];
}

function mayReturn(statement: Statement): boolean {
  if (statement.kind === "ada") return mentions(statement.code, "RETURN");
  return (
    statement.kind === "return" ||
    (statement.kind === "typescript" && /\breturn\b/.test(withoutCommentsOrStrings(statement.code.text)))
  );
}

function withoutCommentsOrStrings(code: string): string {
  return code.replace(/\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g, " ");
}

export function effectOf(action: Action): Effect {
  const statements = reachedStatements(action);
  return {
    yields: statements.some(mayReturn),
    modeChanges: statements.flatMap((it) =>
      it.kind === "setMode" || it.kind === "pushMode" || it.kind === "popMode" ? [it] : [],
    ),
  };
}

/** Says, once for each action, what `scan` cannot follow. */
export function noteUnfollowed(lexicon: Lexicon, problems: Problems): void {
  if (lexicon.aflex) return noteUnfollowedRules(lexicon, problems);
  const { actions, modes } = lexicon;
  for (const action of actions) {
    const code = reachedStatements(action).filter((it) => it.kind === "ada" || it.kind === "typescript");
    if (code.length === 0) continue;
    const changesMode = code.some((it) =>
      it.kind === "ada" ? mentionsModeStatement(it.code) : /\b(pushMode|popMode|mode)\b/.test(it.code.text),
    );
    const consequence = effectOf(action).yields ? "always shows the token" : "skips the token";
    const ignored = changesMode && modes.length > 1 ? ", and does not follow its changes of mode" : "";
    problems.note("not-followed", code[0]!.span, `scan does not run this code: it ${consequence}${ignored}`);
  }
}
