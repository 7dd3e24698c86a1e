import { setTimeout } from "node:timers/promises";
import { type Connection, TextDocuments } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Revision } from "./revision";
import type { Workers } from "./workers";

/** Checking waits this many milliseconds for the next key. */
const PAUSE = 150;

/** The latest revision of each open document. It publishes their diagnostics. */
export class Documents {
  maxStates?: number;
  private readonly revisions = new Map<string, Revision>();

  constructor(
    private readonly connection: Connection,
    workers: Workers,
  ) {
    const documents = new TextDocuments(TextDocument);
    documents.onDidChangeContent(({ document }) => {
      const earlier = this.get(document.uri);
      earlier?.end();
      const revision = new Revision(document, workers, this.maxStates);
      this.revisions.set(document.uri, revision);
      void this.publish(revision, earlier ? PAUSE : 0);
    });
    documents.onDidClose(({ document: { uri } }) => {
      this.get(uri)?.end();
      this.revisions.delete(uri);
      void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
    documents.listen(connection);
  }

  get(uri: string): Revision | undefined {
    return this.revisions.get(uri);
  }

  stop(): void {
    for (const revision of this.revisions.values()) revision.end();
  }

  private async publish(revision: Revision, pause: number): Promise<void> {
    await setTimeout(pause);
    const verdict = revision.signal.aborted ? undefined : await revision.verdict;
    if (!verdict || revision.signal.aborted) return;
    const { uri, version } = revision.document;
    await this.connection.sendDiagnostics({ uri, version, diagnostics: revision.diagnosticsIn(verdict) });
  }
}
