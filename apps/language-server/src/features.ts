// The library's answers, in the protocol's forms.
import {
  borrowedMentions,
  type Completion,
  completionsAt,
  hoverText,
  type Outline,
  type OutlineSymbol,
  rename,
  renamableAt,
  subjectAt,
  symbolsOf,
} from "@lexgen/editing";
import { listed, type Span } from "@lexgen/source";
import { basename } from "node:path";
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
import { TextDocument } from "vscode-languageserver-textdocument";
import { includersOf } from "./neighbours";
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
  lexicon: CompletionItemKind.Module,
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

/** In a file that the document includes, or is included by. */
function locateIn({ workspace }: Revision, { path, text }: Outline, spans: readonly Span[]): Location[] {
  const document = TextDocument.create(workspace.uriOf(path!), "lexicon", 0, text);
  return spans.map(({ start, end }) => ({
    uri: document.uri,
    range: { start: document.positionAt(start), end: document.positionAt(end) },
  }));
}

/** Only a lexicon's patterns can be named in other files. */
function includers({ workspace }: Revision, { path, language }: Outline): ReturnType<typeof includersOf> {
  if (!path || language !== "lexicon") return { outlines: [], isWhole: true };
  return includersOf(path, workspace.buffers, workspace.folders);
}

export function definitions(revision: Revision, offset: number): Location[] {
  const included = revision.outline.includedAt(offset);
  if (included) {
    const { from, name } = included;
    return locateIn(revision, from, name?.definitions ?? [from.ownName ?? { start: 0, end: 0 }]);
  }
  return locate(revision, revision.outline.mentionAt(offset)?.name.definitions ?? []);
}

export function references(revision: Revision, offset: number, withDefinitions: boolean): Location[] {
  const included = revision.outline.includedAt(offset);
  const { name } = included ?? revision.outline.mentionAt(offset) ?? {};
  if (!name) return [];
  const home = included?.from ?? revision.outline;
  const own = [
    ...(withDefinitions ? name.definitions : []),
    ...name.mentions.filter(({ defines }) => !defines),
  ];
  const others = name.sort === "pattern" && !name.predefined ? includers(revision, home).outlines : [];
  return [
    ...(included ? locateIn(revision, home, own) : locate(revision, own)),
    ...others.flatMap((it) =>
      locateIn(revision, it, borrowedMentions(it, home.path!, { ...name, parts: [] })),
    ),
  ];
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
  const changes = {
    [document.uri]: edits.map((edit) => ({ range: revision.rangeOf(edit), newText: edit.text })),
  };
  if (mention.name.sort !== "pattern") return { changes };

  const { outlines, isWhole } = includers(revision, outline);
  for (const includer of outlines) {
    const uses = borrowedMentions(includer, outline.path!, mention.name, newName);
    for (const [at, { uri, range }] of locateIn(revision, includer, uses).entries())
      (changes[uri] ??= []).push({ range, newText: uses[at]!.newText });
    if (uses.some(({ after }) => after === "parts"))
      warn(
        `It is a part in ${basename(includer.path!)}. Change its name in the code that asks for that part, too.`,
      );
  }
  if (!isWhole && (outline.isLibrary || outlines.length > 0))
    warn(
      "Not all the lexicons that include this one may have been found. Change the name in any others by hand.",
    );
  return { changes };
}

export async function hover(
  revision: Revision,
  offset: number,
  kind: MarkupKind,
  signal: AbortSignal,
): Promise<Hover | null> {
  const { outline } = revision;
  const subject = subjectAt(outline, offset);
  if (!subject) return null;
  const { text, language } = subject.home ?? outline;
  const setting = { ...revision.setting, ...(subject.home && { path: subject.home.path }) };
  const [examples, verdict] = subject.pattern
    ? await Promise.all([
        runInWorker(signal, "examplesOf", text, language, setting, subject.pattern).catch((error: unknown) =>
          isOutOfMemory(error) ? ("limit" as const) : Promise.reject(error),
        ),
        Promise.race([revision.verdict, setTimeout(PATIENCE, undefined)]),
      ])
    : [];
  if (signal.aborted) return null;
  const value = hoverText(outline, subject, { examples, ties: verdict?.ties }, kind === "markdown");
  return { contents: { kind, value }, range: revision.rangeOf(subject) };
}
