import { readdirSync, readFileSync } from "node:fs";
import type { IncomingMessage, Server, ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { cannot, codeOf, EXIT, type ExitStatus, trying } from "../failure";
import { print } from "../io/terminal";

export const DEFAULT_PORT = 1989;
const LOOPBACK = "127.0.0.1";

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".svg": "image/svg+xml",
};

export async function playgroundCommand(port: number | undefined): Promise<ExitStatus> {
  // Read once, so that no request ever touches the file system.
  const folder = join(__dirname, "playground");
  const files = new Map(
    trying(`read ${folder}`, () => readdirSync(folder)).map((name) => [
      `/${name}`,
      readFileSync(join(folder, name)),
    ]),
  );
  const server = (await import("node:http")).createServer((request, response) =>
    respond(files, request, response),
  );

  await listen(server, port ?? DEFAULT_PORT)
    .catch((error: unknown) =>
      port === undefined && codeOf(error) === "EADDRINUSE" ? listen(server, 0) : Promise.reject(error),
    )
    .catch((error: unknown) => Promise.reject(cannot(`listen on port ${port ?? DEFAULT_PORT}`, error)));
  print(
    `The playground is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/ (Ctrl-C stops it)\n`,
  );
  return EXIT.done;
}

function listen(server: Server, port: number): Promise<void> {
  return new Promise((resolve, reject) => server.once("error", reject).listen(port, LOOPBACK, resolve));
}

function respond(
  files: ReadonlyMap<string, Buffer>,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  const path = request.url!.replace(/\?.*/s, "").replace(/^\/$/, "/index.html");
  const body = files.get(path);
  const plain = { "Content-Type": "text/plain" };
  if (request.method !== "GET" && request.method !== "HEAD")
    response.writeHead(405, { ...plain, Allow: "GET, HEAD" }).end("Method not allowed\n");
  else if (!body) response.writeHead(404, plain).end("Not found\n");
  else
    response
      .writeHead(200, {
        "Content-Type": CONTENT_TYPES[extname(path)],
        "X-Content-Type-Options": "nosniff",
        "Cache-Control": "no-cache",
      })
      .end(body);
}
