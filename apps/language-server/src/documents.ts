import { setTimeout } from "node:timers/promises";
import { type Connection, TextDocuments } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Revision } from "./revision";

/** Checking waits this many milliseconds for the next key. */
const PAUSE = 150;

/** Keeps the latest revision of each open document, by its URI, and publishes their diagnostics. */
export function followDocuments(
  connection: Connection,
  limits: { maxStates?: number },
): Map<string, Revision> {
  const revisions = new Map<string, Revision>();
  const documents = new TextDocuments(TextDocument);
  documents.onDidChangeContent(({ document }) => {
    const earlier = revisions.get(document.uri);
    earlier?.end();
    const revision = new Revision(document, limits.maxStates);
    revisions.set(document.uri, revision);
    void setTimeout(earlier ? PAUSE : 0).then(() => publish(connection, revision));
  });
  documents.onDidClose(({ document: { uri } }) => {
    revisions.get(uri)?.end();
    revisions.delete(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });
  documents.listen(connection);
  return revisions;
}

async function publish(connection: Connection, revision: Revision): Promise<void> {
  const verdict = revision.signal.aborted ? undefined : await revision.verdict;
  if (!verdict || revision.signal.aborted) return;
  const { uri, version } = revision.document;
  await connection.sendDiagnostics({ uri, version, diagnostics: revision.diagnosticsIn(verdict) });
}
