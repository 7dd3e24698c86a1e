import { type CodeBlock, type CopiedAda, keyOf } from "@lexgen/source";
import type { Action, Lexicon, Statement } from "./model";

/** The statements up to the first unconditional `return`. */
export function reachedStatements({ statements }: Action): readonly Statement[] {
  return statements.slice(0, statements.findIndex(({ kind }) => kind === "return") + 1 || statements.length);
}

export function holdsAda({ statements }: Action): boolean {
  return statements.some(({ kind }) => kind === "ada");
}

/** The `%{ %}` blocks, by where they stand. */
export function codeBlocksOf({
  heading,
  actions,
}: Pick<Lexicon, "heading" | "actions">): Record<"module" | "state" | "actions", readonly CodeBlock[]> {
  const statements = actions.flatMap((action) => action.statements);
  return {
    module: heading.moduleCode,
    state: heading.stateCode,
    actions: statements.flatMap((it) => (it.kind === "typescript" ? it.code : [])),
  };
}

export function mentions({ words }: CopiedAda, ...names: string[]): boolean {
  return words.some(({ text }) => names.includes(keyOf(text)));
}

/** The patterns that can be a token's kind, then the kinds with no pattern. The predefined ones are left out. */
export function kindsOf({ actions, patterns, shaping }: Lexicon): string[] {
  const named = new Set([...actions.flatMap(({ kinds }) => kinds), ...(shaping?.namedPatterns ?? [])]);
  return [...patterns.filter(({ text }) => named.has(text)), ...(shaping?.kinds ?? [])].map(
    ({ text }) => text,
  );
}
