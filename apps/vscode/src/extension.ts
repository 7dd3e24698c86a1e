import { type ExtensionContext, workspace } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";

let client: LanguageClient | undefined;

/** It starts only the server that it holds, never a workspace's lexgen, so it needs no trust. */
export async function activate(context: ExtensionContext): Promise<void> {
  const server = {
    module: context.asAbsolutePath("server/language-server.cjs"),
    transport: TransportKind.stdio,
  };
  client = new LanguageClient("lexgen", "lexgen", server, {
    documentSelector: ["lexicon", "aflex", "flex"].map((language) => ({ language })),
    initializationOptions: () => ({ maxStates: workspace.getConfiguration("lexgen").get("maxStates") }),
  });
  context.subscriptions.push(
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("lexgen.maxStates")) void client?.restart();
    }),
  );
  await client.start();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
