import { spawn } from "node:child_process";
import { ENVIRONMENT } from "./machine";

/** Starts `lexgen playground` on a free port of the loopback address. */
export function startPlayground(cli) {
  const server = spawn(process.execPath, [cli, "playground", "--port", "0"], { env: ENVIRONMENT });
  return new Promise((resolve, reject) => {
    server.stdout.once("data", (text) =>
      resolve({ url: /http\S+/.exec(text)[0], stop: () => server.kill() }),
    );
    server.stderr.once("data", (text) => reject(new Error(String(text))));
  });
}
