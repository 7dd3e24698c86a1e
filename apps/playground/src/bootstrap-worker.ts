// The only place where generated code is run, and only that of lexgen's own, built-in lexicon.
import { compareLexers, runStages, type Stage } from "@lexgen/bootstrap";
import { EXAMPLES } from "./examples";
import type { BootstrapReply } from "./protocol";

const reply = (message: BootstrapReply): void => postMessage(message);

/** Browsers offer SHA-256 only to pages on localhost or HTTPS. */
async function hashOf(bytes: Uint8Array<ArrayBuffer>): Promise<string | undefined> {
  if (!isSecureContext) return undefined;
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  return Array.from(digest.subarray(0, 8), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

async function run(): Promise<string | undefined> {
  const stages: Stage[] = [];
  let started = performance.now();
  for (const stage of runStages(EXAMPLES.at(-1)!.lexicon, "lexicon.lexicon")) {
    const milliseconds = Math.round(performance.now() - started);
    const bytes = new TextEncoder().encode(stage.source);
    reply({
      type: "stage",
      number: stage.number,
      reader: stage.reader,
      bytes: bytes.length,
      hash: await hashOf(bytes),
      milliseconds,
    });
    stages.push(stage);
    started = performance.now();
  }
  if (stages.some(({ source }) => source !== stages[0]!.source)) return "The scanners differ.";
  return EXAMPLES.map(({ lexicon, title }) => compareLexers(stages.at(-1)!.lexer, lexicon, title)).find(
    Boolean,
  );
}

void run()
  .catch((error: Error) => error.message)
  .then((failure) => reply({ type: "verdict", failure, lexicons: EXAMPLES.length }));
