// Programs around the JavaScript scanners. Each is bundled alone, as a user's would be, so that what V8
// learns from one does not slow another.
import { buildSync } from "esbuild";
import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { mooSource } from "./moo-peer";
import type { Tally } from "./race";
import { kindsOf, type Rule } from "./rules";
import { folderWith } from "./shell";

export interface Program {
  /** A module that exports `pass(input)`. It does `work` for each `token`, or else returns them all. */
  readonly source: (work: string) => string;
  /** The generated module, which `source` imports as ./scanner. */
  readonly scanner?: string;
  /** The token's field that holds its kind. */
  readonly kind: string;
}

/** Its result may be a promise. */
type Pass = (input: unknown, visit?: Visit) => unknown;
type Visit = (kind: string, text: string) => void;

export const WHOLE_MODULE = 'export * from "./scanner";';

const ours =
  (name: string, body: (work: string) => string, modifier = "") =>
  (scanner: string): Program => ({
    scanner,
    kind: "kind",
    source: (work) => `import { ${name} } from "./scanner";
export ${modifier} function pass(input, visit) { let sum = 0; ${body(work)} return sum; }`,
  });

export const cursor = ours(
  "Scanner",
  (work) => `for (const token = new Scanner(input); token.advance(); ) ${work}`,
);
export const tokenize = ours("tokenize", () => "return tokenize(input);");
export const tokenList = ours("TokenList", () => "return new TokenList(input);");
export const stream = ours(
  "tokenizeStream",
  (work) => `for await (const token of tokenizeStream(input)) ${work}`,
  "async",
);
export const chunkCursor = ours(
  "ChunkScanner",
  (work) => `const token = new ChunkScanner();
for (let index = 0; index <= input.length; index++) {
  if (index < input.length) token.write(input[index]); else token.close();
  while (token.advance()) ${work}
}`,
);

const moo =
  (start: string, each: (work: string) => string) =>
  (rules: readonly Rule[]): Program => ({
    kind: "type",
    source: (work) => `${mooSource(rules)}
export function pass(input, visit) {
  let sum = ${start};
  lexer.reset(input);
  for (let token; (token = lexer.next()); ) if (token.type[0] !== "_") ${each(work)}
  return sum;
}`,
  });

export const mooLoop = moo("0", (work) => work);
export const mooArray = moo("[]", () => "sum.push(token);");

let bundles = 0;

function bundle(source: string, scanner = ""): string {
  const folder = folderWith(`bundle-${bundles++}`, { "main.js": source, "scanner.ts": scanner });
  const outfile = join(folder, "bundle.cjs");
  buildSync({
    entryPoints: [join(folder, "main.js")],
    outfile,
    bundle: true,
    minify: true,
    format: "cjs",
    target: "es2022",
    tsconfigRaw: {},
  });
  return outfile;
}

export function minifiedSize(source: string, scanner?: string): number {
  return statSync(bundle(source, scanner)).size;
}

/** The path of a bundle that reads each token's kind, and the number that `reading` gives of `token`. */
export function bundleTimed({ source, scanner, kind }: Program, reading: string): string {
  return bundle(source(`sum = (sum + token.${kind}.length + ${reading}) | 0;`), scanner);
}

export function loadPass(path: string): Pass {
  return (createRequire(path)(path) as { pass: Pass }).pass;
}

export async function tallyOf(rules: readonly Rule[], scan: (visit: Visit) => unknown): Promise<Tally> {
  const numbers = new Map(kindsOf(rules).map((kind, index) => [kind, index + 1]));
  let [count, lengths, kinds] = [0, 0, 0];
  await scan((kind, text) => {
    count++;
    lengths = (lengths * 31 + text.length) >>> 0;
    kinds = (kinds * 31 + numbers.get(kind)!) >>> 0;
  });
  return { count, lengths, kinds };
}

/** Runs a bundle of its own, which leaves the timed one as it was. */
export function tallyProgram(
  { source, scanner, kind }: Program,
  rules: readonly Rule[],
  input: unknown,
): Promise<Tally> {
  const pass = loadPass(bundle(source(`visit(token.${kind}, token.text);`), scanner));
  return tallyOf(rules, async (visit) => {
    const result = await pass(input, visit);
    if (typeof result === "object")
      for (const token of result as Iterable<Record<string, string>>) visit(token[kind]!, token.text!);
  });
}
