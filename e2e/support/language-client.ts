// An editor's side of the Language Server Protocol.
import { once } from "node:events";
import { createProtocolConnection } from "vscode-languageserver-protocol/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { CLI, startNode } from "./machine";

const CAPABILITIES = {
  textDocument: {
    hover: { contentFormat: ["markdown", "plaintext"] },
    rename: { prepareSupport: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  },
};

export async function startServer({
  args = [CLI, "lsp", "--stdio"],
  capabilities = CAPABILITIES,
  initializationOptions = undefined,
  rootUri = null,
  env = {},
} = {}) {
  const child = startNode(args, { env, stdio: ["pipe", "pipe", "inherit"] });
  const connection = createProtocolConnection(child.stdout, child.stdin);
  const status = once(child, "exit").then(([code]) => code);
  connection.onClose(() => connection.dispose());
  const [published, messages] = [[], []];
  const waiters = [];
  connection.onNotification("textDocument/publishDiagnostics", (params) => {
    published.push(params);
    waiters.splice(0).forEach((wake) => wake());
  });
  connection.onNotification("window/showMessage", ({ message }) => messages.push(message));
  connection.listen();
  const initialized = await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri,
    capabilities,
    initializationOptions,
  });
  await connection.sendNotification("initialized", {});

  const server = { child, connection, status, published, messages, capabilities: initialized.capabilities };
  const publication = async (test) => {
    while (!published.some(test)) await new Promise((wake) => waiters.push(wake));
    return published.find(test).diagnostics;
  };
  let count = 0;
  const openAt = (uri, text, languageId = "") =>
    new OpenDocument({ ...server, publication }, TextDocument.create(uri, languageId, 1, text));
  const open = (name, ...rest) => openAt(`file:///project/${++count}/${name}`, ...rest);
  return { ...server, open, openAt };
}

/** A place in it is given as a piece of its text, with `¦` for the cursor. */
class OpenDocument {
  constructor(server, document) {
    Object.assign(this, { server, document, uri: document.uri });
    const { uri, languageId, version } = document;
    this.notify("didOpen", { textDocument: { uri, languageId, version, text: document.getText() } });
  }

  notify(method, params) {
    void this.server.connection.sendNotification(`textDocument/${method}`, params);
  }

  offsetOf(place) {
    const start = this.document.getText().indexOf(place.replace("¦", ""));
    if (start < 0) throw new Error(`the text holds no ${place}`);
    return start + Math.max(0, place.indexOf("¦"));
  }

  ask(method, place, params = {}) {
    const position = place && this.document.positionAt(this.offsetOf(place));
    const request = { textDocument: { uri: this.uri }, position, ...params };
    return this.server.connection.sendRequest(`textDocument/${method}`, request);
  }

  replace(old, text) {
    const [start, end] = [0, old.length].map((at) => this.document.positionAt(this.offsetOf(old) + at));
    this.edit([{ range: { start, end }, text }]);
  }

  edit(contentChanges) {
    const { version } = TextDocument.update(this.document, contentChanges, this.document.version + 1);
    this.notify("didChange", { textDocument: { uri: this.uri, version }, contentChanges });
  }

  /** Gives the diagnostics that are published for the closed document. */
  close() {
    this.notify("didClose", { textDocument: { uri: this.uri } });
    return this.server.publication(({ uri, version }) => uri === this.uri && version === undefined);
  }

  diagnostics() {
    const { uri, version } = this.document;
    return this.server.publication((it) => it.uri === uri && it.version === version);
  }

  /** Waits until `count` diagnostics are published anew, after a change to some other file. */
  diagnosticsAfter(change, count) {
    const known = this.server.published.length;
    change();
    return this.server.publication(
      ({ uri, diagnostics }, at) => at >= known && uri === this.uri && diagnostics.length === count,
    );
  }

  /** The line, from 1, and the text of a range. */
  show({ range }) {
    return `${range.start.line + 1}:${this.document.getText(range)}`;
  }

  async definitions(place) {
    return (await this.ask("definition", place)).map((it) => this.show(it));
  }

  async references(place, includeDeclaration = false) {
    return (await this.ask("references", place, { context: { includeDeclaration } })).map((it) =>
      this.show(it),
    );
  }

  async completions(place) {
    return (await this.ask("completion", place)).map(({ label }) => label);
  }

  /** After the diagnostics, so that the ties are known. */
  async hover(place) {
    await this.diagnostics();
    return (await this.ask("hover", place))?.contents.value;
  }

  async renamed(place, newName) {
    const { changes } = await this.ask("rename", place, { newName });
    return TextDocument.applyEdits(this.document, changes[this.uri]);
  }

  async colours() {
    const { data } = await this.ask("semanticTokens/full");
    const { tokenTypes } = this.server.capabilities.semanticTokensProvider.legend;
    const found = [];
    for (let at = 0, line = 0, character = 0; at < data.length; at += 5) {
      [line, character] = [line + data[at], (data[at] ? 0 : character) + data[at + 1]];
      const range = { start: { line, character }, end: { line, character: character + data[at + 2] } };
      found.push(`${tokenTypes[data[at + 3]]}${data[at + 4] ? "!" : ""} ${this.document.getText(range)}`);
    }
    return found;
  }
}
