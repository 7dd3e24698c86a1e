// Copied code is never run, so all that can be known of it is whether it is the same text.
import type { Action, Lexicon, Statement } from "@lexgen/model";
import { type CopiedAda, keyOf, type Span } from "@lexgen/source";

export interface Code {
  readonly span: Span;
  /** Equal for code that is the same but for its layout. */
  readonly text: string;
}

/** Ada's comments, blanks and letter case do not count. */
function adaText({ words }: CopiedAda): string {
  return words.map(({ text }) => (/^["'%]/.test(text) ? text : keyOf(text))).join(" ");
}

function textOf(statement: Statement, { modes, source }: Lexicon, namesModes: boolean): string {
  const { span, ...rest } = statement;
  if (statement.kind === "ada") return adaText(statement.code);
  if (statement.kind === "typescript") return statement.code.text.trim();
  if (statement.kind === "assignNext") return source.text.slice(span.start, span.end);
  return JSON.stringify("mode" in rest && namesModes ? { ...rest, mode: modes[rest.mode]!.name } : rest);
}

/** All that an action says, but for `null;`. Modes go by their names, or else by their numbers. */
export function spelledOut(action: Action | undefined, lexicon: Lexicon, namesModes: boolean): string {
  const statements = action?.statements.filter(({ kind }) => kind !== "null") ?? [];
  return JSON.stringify([action?.ownCode, ...statements.map((it) => textOf(it, lexicon, namesModes))]);
}

export function codeOfAction(action: Action, lexicon: Lexicon): Code[] {
  if (action.ownCode) return [{ span: action.span, text: action.ownCode }];
  return action.statements
    .filter(({ kind }) => kind === "ada" || kind === "typescript" || kind === "assignNext")
    .map((statement) => ({ span: statement.span, text: textOf(statement, lexicon, true) }));
}

/** The code outside the actions. */
export function declaredCode({ heading, origin }: Lexicon): Code[] {
  const ada = [heading.context, heading.formalPart ?? [], heading.declarations].flat();
  return [
    ...ada.flatMap((it) => (it.words[0] ? { span: it.words[0], text: adaText(it) } : [])),
    ...[...heading.moduleCode, ...heading.stateCode].map((it) => ({ span: it, text: it.text.trim() })),
    ...(origin.ownCode?.declarations ?? []),
  ];
}

/** The code of one that the other lacks, for the same kinds where those count. */
export function codeOnlyIn(lexicon: Lexicon, other: Lexicon, ignoresKinds: boolean): Span[] {
  const piecesOf = (it: Lexicon): (Code & { keys: string[] })[] => [
    ...declaredCode(it).map((code) => ({ ...code, keys: [code.text] })),
    ...it.actions.flatMap((action) =>
      codeOfAction(action, it).map((code) => ({
        ...code,
        keys: (ignoresKinds ? [""] : action.kinds).map((kind) => `${kind} => ${code.text}`),
      })),
    ),
  ];
  const known = new Set(piecesOf(other).flatMap(({ keys }) => keys));
  return piecesOf(lexicon).flatMap(({ keys, span }) => (keys.every((key) => known.has(key)) ? [] : span));
}
