import type { AflexAction, AflexCode, AflexFile } from "@lexgen/model";
import { keyOf } from "@lexgen/source";

/** Code to stand on lines of its own. */
export function linesOf({ text }: AflexCode): string {
  return text.replace(/\n$/, "");
}

/** The code without its comments and literals. */
export function wordsOf({ text }: AflexCode): string {
  return text.replace(/--.*|"[^"\n]*"|(?<![\w)])'.'/g, " ");
}

export function doesNothing(action: AflexAction): boolean {
  return /^(null;)?$/i.test(wordsOf(action).replace(/\s/g, ""));
}

/** An action as statements. Its later lines stay where the user put them. */
export function statementsOf({ text, isEmpty }: AflexAction): string {
  const statements = text
    .trim()
    .split("\n")
    .map((line) => line.trimEnd())
    .join("\n");
  return isEmpty ? `null;  ${statements}`.trimEnd() : statements;
}

function actionsOf({ rules, conditions }: AflexFile): Set<AflexAction> {
  return new Set([
    ...rules.map(({ action }) => action),
    ...conditions.flatMap(({ endAction }) => endAction ?? []),
  ]);
}

/** The keys of the words in the user's code that stands inside YYLex. */
export function keysInYylex(file: AflexFile): Set<string> {
  const { definitionsCode, rulesCode, blocks } = file;
  const code = [...definitionsCode, ...rulesCode, ...blocks.yyinit, ...blocks.yyaction, ...actionsOf(file)];
  return new Set(code.flatMap((piece) => wordsOf(piece).split(/\W+/).map(keyOf)));
}

/** Files for aflex 1.4 and earlier count on its `with Text_IO`. */
export function needsOldTextIo(file: AflexFile): boolean {
  const { beforeYylex, afterYylex, definitionsCode } = file;
  const code = [beforeYylex, ...(afterYylex ? [afterYylex] : []), ...definitionsCode, ...actionsOf(file)];
  const statements = code.flatMap((piece) => wordsOf(piece).split(";"));
  const naming = statements.filter((statement) => /(?<![\w.])Text_IO\b/i.test(statement));
  return (
    naming.length > 0 &&
    !naming.some((statement) => /^\s*with\b|\bpackage\s+Text_IO\b/i.test(statement)) &&
    !statements.some((statement) => /\buse\s+Ada\s*$/i.test(statement))
  );
}
