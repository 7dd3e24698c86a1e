import { Refusal, renamableAt } from "@lexgen/editing";
import {
  type CancellationToken,
  createConnection,
  ErrorCodes,
  LSPErrorCodes,
  MessageType,
  type Position,
  ResponseError,
  type ServerCapabilities,
  ShowMessageNotification,
  type TextDocumentClientCapabilities,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
import { Documents } from "./documents";
import { completions, definitions, hover, references, renaming, symbols } from "./features";
import { pathOfUri } from "./neighbours";
import type { Revision } from "./revision";
import { LEGEND, semanticTokensOf } from "./semantic-tokens";

/** Filled in by the build, from package.json. */
declare const LEXGEN_VERSION: string;

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: TextDocumentSyncKind.Incremental,
  semanticTokensProvider: { legend: LEGEND, full: true },
  completionProvider: { triggerCharacters: [".", "(", "{", "<", "%"] },
  definitionProvider: true,
  referencesProvider: true,
  documentSymbolProvider: true,
  hoverProvider: true,
};

interface Request {
  readonly textDocument: { readonly uri: string };
  readonly position?: Position;
}

/** Serves one client on standard input and output, until it says `exit` or goes away. */
export function serve(maxStates?: number): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new Documents(connection);
  let client: TextDocumentClientCapabilities | undefined;
  let isShutDown = false;

  /** A handler for a request about an open document. */
  function about<Params extends Request, Result>(
    answer: (revision: Revision, offset: number, params: Params, token: CancellationToken) => Result,
  ): (params: Params, token: CancellationToken) => Result | null {
    return (params, token) => {
      if (!client) throw new ResponseError(ErrorCodes.ServerNotInitialized, "the server is not initialized");
      if (isShutDown) throw new ResponseError(ErrorCodes.InvalidRequest, "the server is shut down");
      const { textDocument, position } = params;
      const revision = documents.get(textDocument.uri);
      if (!revision) return null;
      try {
        return answer(revision, position ? revision.document.offsetAt(position) : 0, params, token);
      } catch (error) {
        throw error instanceof Refusal
          ? new ResponseError(LSPErrorCodes.RequestFailed, error.message)
          : error;
      }
    };
  }

  const warn = (message: string): void =>
    void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });

  connection.onInitialize(({ capabilities, initializationOptions, workspaceFolders, rootUri }) => {
    client = capabilities.textDocument ?? {};
    const wanted = (initializationOptions as { maxStates?: number } | null)?.maxStates;
    documents.maxStates = Number.isSafeInteger(wanted) && wanted! > 0 ? wanted : maxStates;
    const folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    documents.folders = folders.flatMap((uri) => pathOfUri(uri) ?? []);
    const renameProvider = client.rename?.prepareSupport ? { prepareProvider: true } : true;
    return {
      capabilities: { ...CAPABILITIES, renameProvider },
      serverInfo: { name: "lexgen", version: LEXGEN_VERSION },
    };
  });
  connection.onShutdown(() => {
    isShutDown = true;
    documents.end();
  });

  connection.languages.semanticTokens.on(
    (params, token) => about(semanticTokensOf)(params, token) ?? { data: [] },
  );
  connection.onDefinition(about(definitions));
  connection.onCompletion(about(completions));
  connection.onReferences(
    about((revision, offset, { context }) => references(revision, offset, context.includeDeclaration)),
  );
  connection.onDocumentSymbol(
    about((revision) =>
      symbols(revision, client?.documentSymbol?.hierarchicalDocumentSymbolSupport ?? false),
    ),
  );
  connection.onPrepareRename(
    about((revision, offset) => {
      const mention = renamableAt(revision.outline, offset);
      return mention ? revision.rangeOf(mention) : null;
    }),
  );
  connection.onRenameRequest(
    about((revision, offset, { newName }) => renaming(revision, offset, newName, warn)),
  );
  connection.onHover(
    about((revision, offset, _, token) => {
      const cancelled = new AbortController();
      if (token.isCancellationRequested) cancelled.abort();
      token.onCancellationRequested(() => cancelled.abort());
      const kind = client?.hover?.contentFormat?.includes("markdown") ? "markdown" : "plaintext";
      return hover(revision, offset, kind, AbortSignal.any([revision.signal, cancelled.signal]));
    }),
  );
  connection.listen();
}

// `lexgen lsp` calls it, and the VS Code extension runs this file.
if (require.main === module) serve();
