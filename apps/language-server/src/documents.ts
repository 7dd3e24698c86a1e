import { hasChanged } from "@lexgen/files";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { type Connection, TextDocuments } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Revision, type Workspace } from "./revision";

/** Checking waits this many milliseconds for the next key. */
const PAUSE = 150;
/** Included files are looked at this often, since not every client reports changes on disk. */
const POLL = 500;

/** Keeps the latest revision of each open document, by its URI, and publishes their diagnostics. */
export class Documents implements Workspace {
  maxStates?: number;
  folders: readonly string[] = [];
  private readonly revisions = new Map<string, Revision>();
  private readonly polling = setInterval(() => this.followDisk(), POLL).unref();

  constructor(private readonly connection: Connection) {
    const documents = new TextDocuments(TextDocument);
    documents.onDidChangeContent(({ document }) => this.reviseIncludersOf(this.revise(document)));
    documents.onDidClose(({ document: { uri } }) => {
      const last = this.revisions.get(uri);
      last?.end();
      this.revisions.delete(uri);
      void connection.sendDiagnostics({ uri, diagnostics: [] });
      if (last) this.reviseIncludersOf(last);
    });
    documents.listen(connection);
  }

  get buffers(): Map<string, string> {
    return new Map([...this.revisions.values()].flatMap(({ path, text }) => (path ? [[path, text]] : [])));
  }

  get(uri: string): Revision | undefined {
    this.followDisk();
    return this.revisions.get(uri);
  }

  uriOf(path: string): string {
    return (
      [...this.revisions.values()].find((it) => it.path === path)?.document.uri ?? pathToFileURL(path).href
    );
  }

  end(): void {
    clearInterval(this.polling);
    for (const revision of this.revisions.values()) revision.end();
  }

  private revise(document: TextDocument): Revision {
    const earlier = this.revisions.get(document.uri);
    earlier?.end();
    const revision = new Revision(document, this);
    this.revisions.set(document.uri, revision);
    void setTimeout(earlier ? PAUSE : 0).then(() => this.publish(revision));
    return revision;
  }

  private reviseIncludersOf({ path }: Revision): void {
    for (const other of this.revisions.values())
      if (path !== undefined && other.path !== path && other.included.has(path)) this.revise(other.document);
  }

  private followDisk(): void {
    for (const { included, document } of this.revisions.values())
      if (hasChanged(included)) this.revise(document);
  }

  private async publish(revision: Revision): Promise<void> {
    const verdict = revision.signal.aborted ? undefined : await revision.verdict;
    if (!verdict || revision.signal.aborted) return;
    const { uri, version } = revision.document;
    await this.connection.sendDiagnostics({ uri, version, diagnostics: revision.diagnosticsIn(verdict) });
  }
}
