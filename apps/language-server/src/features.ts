// The library's answers, in the protocol's forms.
import {
  type Completion,
  completionsAt,
  hoverText,
  type OutlineSymbol,
  rename,
  renamableAt,
  subjectAt,
  symbolsOf,
} from "@lexgen/editing";
import { listed, type Span } from "@lexgen/source";
import { setTimeout } from "node:timers/promises";
import {
  type CompletionItem,
  CompletionItemKind,
  type DocumentSymbol,
  type Hover,
  type Location,
  type MarkupKind,
  type SymbolInformation,
  SymbolKind,
  type WorkspaceEdit,
} from "vscode-languageserver/node";
import type { Revision } from "./revision";
import { isOutOfMemory, runInWorker } from "./workers";

/** A hover waits this many milliseconds for the ties, and then goes without them. */
const PATIENCE = 1_000;
const MOST_LINES = 10;

const COMPLETION_KINDS: Record<Completion["sort"], CompletionItemKind> = {
  pattern: CompletionItemKind.Class,
  kind: CompletionItemKind.Constant,
  mode: CompletionItemKind.EnumMember,
  keyword: CompletionItemKind.Keyword,
  builtIn: CompletionItemKind.Function,
};

const SYMBOL_KINDS: Record<OutlineSymbol["sort"], SymbolKind> = {
  pattern: SymbolKind.Class,
  kind: SymbolKind.Constant,
  mode: SymbolKind.Enum,
  group: SymbolKind.Array,
  rule: SymbolKind.Function,
};

function locate(revision: Revision, spans: readonly Span[]): Location[] {
  const inOrder = spans.toSorted((a, b) => a.start - b.start);
  return inOrder.map((span) => ({ uri: revision.document.uri, range: revision.rangeOf(span) }));
}

export function definitions(revision: Revision, offset: number): Location[] {
  return locate(revision, revision.outline.mentionAt(offset)?.name.definitions ?? []);
}

export function references(revision: Revision, offset: number, withDefinitions: boolean): Location[] {
  const name = revision.outline.mentionAt(offset)?.name;
  const uses = name?.mentions.filter(({ defines }) => !defines) ?? [];
  return locate(revision, [...((withDefinitions && name?.definitions) || []), ...uses]);
}

export function completions(revision: Revision, offset: number): CompletionItem[] {
  const { start, items } = completionsAt(revision.outline, offset);
  const range = revision.rangeOf({ start, end: offset });
  return items.map(({ text, sort, detail }) => ({
    label: text,
    kind: COMPLETION_KINDS[sort],
    detail,
    textEdit: { range, newText: text },
  }));
}

export function symbols(revision: Revision, nests: boolean): DocumentSymbol[] | SymbolInformation[] {
  const convert = (symbol: OutlineSymbol): DocumentSymbol => ({
    name: symbol.text,
    kind: SYMBOL_KINDS[symbol.sort],
    range: revision.rangeOf(symbol.whole),
    selectionRange: revision.rangeOf(symbol),
    children: symbol.children.map(convert),
  });
  const tree = symbolsOf(revision.outline).map(convert);
  if (nests) return tree;
  return tree
    .flatMap((symbol) => [symbol, ...symbol.children!])
    .map(({ name, kind, range }) => ({ name, kind, location: { uri: revision.document.uri, range } }));
}

export function renaming(
  revision: Revision,
  offset: number,
  newName: string,
  warn: (message: string) => void,
): WorkspaceEdit | null {
  const { outline, document } = revision;
  const mention = renamableAt(outline, offset);
  if (!mention) return null;
  const { edits, doubts } = rename(outline, mention.name, newName);
  const lines = [...new Set(doubts.map(({ start }) => String(document.positionAt(start).line + 1)))];
  if (lines.length > 0) {
    const shown = lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES), "more"] : lines;
    const where = `${lines.length > 1 ? "lines" : "line"} ${listed(shown)}`;
    warn(`The old name still stands on ${where}, where it may mean something else. Change it there if not.`);
  }
  const changes = edits.map((edit) => ({ range: revision.rangeOf(edit), newText: edit.text }));
  return { changes: { [document.uri]: changes } };
}

export async function hover(
  revision: Revision,
  offset: number,
  kind: MarkupKind,
  signal: AbortSignal,
): Promise<Hover | null> {
  const { outline, text, language } = revision;
  const subject = subjectAt(outline, offset);
  if (!subject) return null;
  const [examples, verdict] = subject.pattern
    ? await Promise.all([
        runInWorker(signal, "examplesOf", text, language, subject.pattern).catch((error: unknown) =>
          isOutOfMemory(error) ? ("limit" as const) : Promise.reject(error),
        ),
        Promise.race([revision.verdict, setTimeout(PATIENCE, undefined)]),
      ])
    : [];
  if (signal.aborted) return null;
  const value = hoverText(outline, subject, { examples, ties: verdict?.ties }, kind === "markdown");
  return { contents: { kind, value }, range: revision.rangeOf(subject) };
}
