// Copied code is never run, so all that can be known of it is whether it is the same text.
import type { Action, Code, Lexicon, Statement } from "@lexgen/model";
import { type CodeBlock, type CopiedAda, keyOf, type Span, textStartOf } from "@lexgen/source";

/** Ada's comments, blanks and letter case do not count. */
function adaText({ words }: CopiedAda): string {
  return words.map(({ text }) => (/^["'%]/.test(text) ? text : keyOf(text))).join(" ");
}

function codeOfBlock(block: CodeBlock): Code {
  return { span: { start: textStartOf(block), end: block.end }, text: block.text.trim() };
}

function codeOfStatement(statement: Statement, { source }: Lexicon): Code | undefined {
  const { span } = statement;
  if (statement.kind === "ada") return { span, text: adaText(statement.code) };
  if (statement.kind === "typescript") return codeOfBlock(statement.code);
  return statement.kind === "assignNext"
    ? { span, text: source.text.slice(span.start, span.end) }
    : undefined;
}

export function codeOfAction(action: Action | undefined, lexicon: Lexicon): Code[] {
  if (!action) return [];
  const { ownCode } = lexicon.origin;
  return ownCode ? ownCode.of(action) : action.statements.flatMap((it) => codeOfStatement(it, lexicon) ?? []);
}

/** All that an action says, but for `null;`. Modes go by their numbers. */
export function spelledOut(action: Action | undefined, lexicon: Lexicon): string {
  const statements = action?.statements.filter(({ kind }) => kind !== "null") ?? [];
  return JSON.stringify([
    codeOfAction(action, lexicon).map(({ text }) => text),
    statements.map((it) => (codeOfStatement(it, lexicon) ? it.kind : { ...it, span: undefined })),
  ]);
}

/** The code outside the actions. */
export function declaredCode({ heading, origin }: Lexicon): Code[] {
  const ada = [heading.context, heading.formalPart ?? [], heading.declarations].flat();
  return [
    ...ada.flatMap((it) => (it.words[0] ? { span: it.words[0], text: adaText(it) } : [])),
    ...heading.moduleCode.map(codeOfBlock),
    // The same text there belongs to one scanner, and not to all.
    ...heading.stateCode.map(codeOfBlock).map(({ span, text }) => ({ span, text: `is ${text}` })),
    ...(origin.ownCode?.declarations() ?? []),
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
  // A lexicon has statements for what is followed, and those were compared.
  const isCompared = ({ isFollowed }: Code): boolean => isFollowed === true && !other.origin.ownCode;
  return piecesOf(lexicon).flatMap((it) =>
    isCompared(it) || it.keys.every((key) => known.has(key)) ? [] : it.span,
  );
}
