// Where copied Ada names a part. A constant is often called after the part that it holds, and would hide it.
import { definitionsOf, outline, references, type Word } from "@lexgen/ada-code";
import type { CopiedAda, Lexeme } from "@lexgen/source";
import { literalReferences } from "../ada83/references";

const PART_NAMES = { type: "PART_ID", variable: "PART_NAME", procedures: ["HAS_PART", "CURRENT_PART"] };
const BEFORE_TYPE_MARK = new Set([":", "ALIASED", "CONSTANT", "IN", "OUT"]);

/** The words that stand where only a part's name can, and that name nothing of the user's which may hold one. */
export function partReferences(code: readonly CopiedAda[]): Lexeme[] {
  const found = new Set(
    [code, code.map(withoutNumbers)].flatMap((it) => [...literalReferences(it, PART_NAMES)]),
  );
  const words = code.flatMap((piece) => outline(piece.words));
  const types = partTypes(words);
  const holdsPart = (at: number): boolean => {
    if (words[at - 1]?.key === "FOR") return true;
    let mark = words.findIndex(({ key }, place) => place > at && key === ":");
    while (BEFORE_TYPE_MARK.has(words[mark]?.key ?? "")) mark++;
    return types.has(lastKeyOfName(words, mark));
  };
  return references(words)
    .filter(({ key, lexeme }) => found.has(lexeme) && !definitionsOf(words, key).some(holdsPart))
    .map(({ lexeme }) => lexeme);
}

/** Without its argument, a call of PART_NAME reads as a variable does. */
function withoutNumbers(piece: CopiedAda): CopiedAda {
  let depth = 0;
  const kept = outline(piece.words).filter(({ key }, at, words) => {
    if (depth === 0 && (key !== "(" || words[at - 1]?.key !== PART_NAMES.variable)) return true;
    depth += Number(key === "(") - Number(key === ")");
    return false;
  });
  return { ...piece, words: kept.map(({ lexeme }) => lexeme) };
}

function partTypes(words: readonly Word[]): Set<string> {
  const types = new Set([PART_NAMES.type, "PART_NAME"]);
  words.forEach(({ key }, at) => {
    if (key === "SUBTYPE" && types.has(lastKeyOfName(words, at + 3))) types.add(words[at + 1]!.key);
  });
  return types;
}

function lastKeyOfName(words: readonly Word[], first: number): string {
  let at = first;
  while (words[at + 1]?.key === ".") at += 2;
  return words[at]?.key ?? "";
}
