import { startNode } from "./machine";

/** Starts `lexgen playground` on a free port of the loopback address. */
export function startPlayground(cli) {
  const server = startNode([cli, "playground", "--port", "0"]);
  return new Promise((resolve, reject) => {
    server.stdout.once("data", (text) => resolve({ url: /http\S+/.exec(text)[0] }));
    server.stderr.once("data", (text) => reject(new Error(String(text))));
  });
}
