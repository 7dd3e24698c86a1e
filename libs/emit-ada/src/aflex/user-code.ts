import { allSentences, codeTokens, outline, UNITS } from "@lexgen/ada-code";
import type { AflexAction, AflexCode, AflexFile } from "@lexgen/model";

/** Code to stand on lines of its own. */
export function linesOf({ text }: AflexCode): string {
  return text.replace(/\n$/, "");
}

function keysIn({ text }: AflexCode): string[] {
  return codeTokens(text).map(({ key }) => key);
}

export function isComment(code: AflexCode): boolean {
  return keysIn(code).length === 0;
}

export function doesNothing(action: AflexAction): boolean {
  return /^(NULL ;)?$/.test(keysIn(action).join(" "));
}

/** An action as statements. Its later lines stay where the user put them. */
export function statementsOf({ text, isEmpty }: AflexAction): string {
  const lines = text.trim().split("\n");
  const statements = lines.map((line) => line.trimEnd()).join("\n");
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
  return new Set(code.flatMap(keysIn));
}

/** Files for aflex 1.4 and earlier count on its `with Text_IO`. */
export function needsOldTextIo(file: AflexFile): boolean {
  const { beforeYylex, afterYylex, definitionsCode } = file;
  const code = [beforeYylex, ...(afterYylex ? [afterYylex] : []), ...definitionsCode, ...actionsOf(file)];
  const clauses = code.flatMap((piece) =>
    allSentences(outline(codeTokens(piece.text))).flatMap((it) => it.clauses),
  );
  const spellings = clauses.map(({ words }) => words.map(({ key }) => key));
  const isTextIo = (key: string, at: number, keys: string[]): boolean =>
    key === "TEXT_IO" && keys[at - 1] !== ".";
  const naming = spellings.filter((keys) => keys.some(isTextIo));
  // The other `with` starts a generic formal.
  const provides = ([first, second = ""]: string[]): boolean =>
    (first === "WITH" && !UNITS.has(second)) || (first === "PACKAGE" && second === "TEXT_IO");
  return (
    naming.length > 0 && !naming.some(provides) && !spellings.some((keys) => keys.join(" ") === "USE ADA ;")
  );
}
