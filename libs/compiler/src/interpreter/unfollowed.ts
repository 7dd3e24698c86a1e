// What `scan` says of the copied code that it does not run.
import {
  holdsAda,
  type Lexicon,
  mentions,
  MODE_STATEMENTS,
  SHAPING_STATEMENTS,
  statementOf,
  STATEMENTS,
} from "@lexgen/model";
import type { Problems, Span } from "@lexgen/source";
import { factsOf, mayTakeFromScanner } from "@lexgen/typescript-code";
import { effectOf, mayReturn, mustReturn, runStatements } from "./action-effects";

export const MODE_MEMBERS = ["mode", "pushMode", "popMode", "rescan"];
export const SHAPING_MEMBERS = STATEMENTS.filter(({ shapes }) => shapes).map(({ op }) => op);

/** Says, once for each action, what `scan` cannot follow. `help` is for code that could be run. */
export function noteUnfollowed(lexicon: Lexicon, problems: Problems, help?: string): void {
  const { actions, origin } = lexicon;
  if (origin.ownCode) return origin.ownCode.noteUnfollowed(problems);
  const mend = actions.some(holdsAda) ? undefined : help;
  for (const { span, message, changesTokens } of unfollowedIn(lexicon))
    problems[changesTokens ? "note" : "minorNote"]("not-followed", span, message, mend);
}

export function unfollowedIn(lexicon: Lexicon): { span: Span; message: string; changesTokens: boolean }[] {
  const { actions, modes, shaping } = lexicon;
  const helpers = lexicon.heading.stateCode.map(factsOf);
  const helperNames = new Set(helpers.flatMap(({ topNames }) => topNames));
  return actions.flatMap((action) => {
    const statements = runStatements(action);
    const code = statements.filter((it) => it.kind === "ada" || it.kind === "typescript");
    if (code.length === 0) return [];
    const blocks = code.flatMap((it) => (it.kind === "typescript" ? factsOf(it.code) : []));
    const mayCallHelper = blocks.some((it) =>
      it.uses.some(({ name, isFree }) => isFree && helperNames.has(name)),
    );
    const uses = (ada: ReadonlySet<string>, members: readonly string[]): boolean =>
      code.some((it) => it.kind === "ada" && mentions(it.code, ...ada)) ||
      mayTakeFromScanner(members, mayCallHelper ? [...blocks, ...helpers] : blocks);
    const missed = [
      modes.length > 1 && uses(MODE_STATEMENTS, MODE_MEMBERS) && "its changes of mode",
      shaping && uses(SHAPING_STATEMENTS, SHAPING_MEMBERS) && "its shaping of tokens",
    ].filter(Boolean);
    const consequence = effectOf(action).yields ? "always shows the token" : "skips the token";
    const ignored = missed.length > 0 ? `, and does not follow ${missed.join(" or ")}` : "";
    const afterReturn = statements.slice(statements.findIndex(mayReturn) + 1 || statements.length);
    const overrun = afterReturn.some(({ kind }) => statementOf(kind))
      ? "; it obeys the statements after it, even where the code would return first"
      : "";
    const changesTokens =
      missed.length > 0 || overrun !== "" || (effectOf(action).yields && !statements.some(mustReturn));
    const message = `scan ${blocks.some(({ fault }) => fault) ? "cannot read" : "does not run"} this code: it ${consequence}${ignored}${overrun}`;
    return { span: code[0]!.span, message, changesTokens };
  });
}
