import { join } from "node:path";

/** The server is a bundle of its own, which no other command waits for. It ends the process itself. */
export async function lspCommand(maxStates: number | undefined): Promise<void> {
  const server = (await import(join(__dirname, "language-server.cjs"))) as {
    serve(maxStates?: number): void;
  };
  server.serve(maxStates);
}
