import { type CopiedAda, keyOf } from "@lexgen/source";
import type { Action, Statement } from "./model";

export const MODE_STATEMENTS = new Set(["SET_MODE", "PUSH_MODE", "POP_MODE"]);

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
