import type { AflexAction, AflexCode, AflexFile } from "@lexgen/model";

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

/** Files for aflex 1.4 and earlier count on its `with Text_IO`. */
export function needsOldTextIo({
  beforeYylex,
  afterYylex,
  definitionsCode,
  rules,
  conditions,
}: AflexFile): boolean {
  const actions = [
    ...rules.map(({ action }) => action),
    ...conditions.flatMap(({ endAction }) => endAction ?? []),
  ];
  const code = [beforeYylex, ...(afterYylex ? [afterYylex] : []), ...definitionsCode, ...new Set(actions)];
  const statements = code.flatMap((piece) => wordsOf(piece).split(";"));
  const naming = statements.filter((statement) => /(?<![\w.])Text_IO\b/i.test(statement));
  return (
    naming.length > 0 &&
    !naming.some((statement) => /^\s*with\b|\bpackage\s+Text_IO\b/i.test(statement)) &&
    !statements.some((statement) => /\buse\s+Ada\s*$/i.test(statement))
  );
}
