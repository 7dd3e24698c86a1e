// Every way to run a lexicon, behind one interface. A job is { lexicon, inputs }; a runner gives, for each
// job and input, the tokens it found. `view` says what that runner should make of the right tokens.
import { generate, scan } from "@lexgen/lexgen";
import { randomFrom } from "@lexgen/tools/random";
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { buildAdaScanners } from "./ada-target";
import { buildAda2012Scanners } from "./ada2012-target";
import { collect, generateFiles, loadScanner, typeCheck } from "./generated";
import { output, put, read, readInclude, ROOT, scratch } from "./machine";
import { typescriptOf } from "./typescript-module";

const PYTHON_FOLDER = join(ROOT, "examples/python-emitter");
export const pythonEmitter = {
  ...JSON.parse(read(PYTHON_FOLDER, "lexgen-emitter.json")),
  ...createRequire(__filename)(join(PYTHON_FOLDER, "helpers.cjs")),
  templates: Object.fromEntries(
    readdirSync(join(PYTHON_FOLDER, "templates")).map((file) => [
      file.slice(0, -4),
      read(PYTHON_FOLDER, "templates", file),
    ]),
  ),
};

/** Counts columns and offsets in other units than UTF-16. */
function inUnits(length) {
  return (tokens, input) => {
    const offsets = [0];
    for (const character of input)
      offsets.push(...Array(character.length).fill(offsets.at(-1) + length(character)));
    return tokens.map(({ column, start, end, parts, ...rest }) => ({
      ...rest,
      ...(parts && { parts: parts.map((it) => ({ ...it, start: offsets[it.start], end: offsets[it.end] })) }),
      column: offsets[start] - offsets[start - column + 1] + 1,
      start: offsets[start],
      end: offsets[end],
    }));
  };
}

/** Several runs of one input, which must agree. */
function agreed([first, ...others]) {
  for (const other of others) expect(other).toEqual(first);
  return first;
}

function pieces(whole, nextLength) {
  const chunks = [];
  for (let at = 0; at < whole.length;) chunks.push(whole.slice(at, (at += nextLength())));
  return chunks;
}

/** The tokens that a scanner has left, each with its `parts` as in `scan`. */
export function tokensWithParts(scanner) {
  return Array.from(scanner, (token) => {
    const parts = scanner.parts?.();
    return parts?.length ? { ...token, parts } : token;
  });
}

const withoutParts = (tokens) => tokens.map((token) => ({ ...token, parts: undefined }));

/** The tokens that a `ChunkScanner` gives when it is read after every `every`th chunk. */
export function chunkTokens({ ChunkScanner }, chunks, every = 1) {
  const scanner = new ChunkScanner();
  const tokens = chunks.flatMap((chunk, index) => {
    scanner.write(chunk);
    return index % every === 0 ? tokensWithParts(scanner) : [];
  });
  scanner.close();
  return [...tokens, ...tokensWithParts(scanner)];
}

const typescript = (engine) => ({
  name: `typescript, ${engine}`,
  view: (tokens) => tokens,
  async run(jobs) {
    const options = { engine };
    const files = jobs.map(({ lexicon }, index) => [`scanner${index}.ts`, typescriptOf(lexicon, options)]);
    typeCheck(scratch(Object.fromEntries(files)));
    const random = randomFrom(1);
    const randomLength = () => random(6);
    const runAll = async (module, input) => {
      const cuts = [input, Buffer.from(input)].flatMap((whole) => [
        pieces(whole, () => 1),
        pieces(whole, randomLength),
      ]);
      const tokens = agreed([
        tokensWithParts(new module.Scanner(input)),
        ...cuts.map((chunks) => chunkTokens(module, chunks, 1 + random(3))),
      ]);
      const streamed = await collect(module.tokenizeStream(cuts[random(cuts.length)]));
      agreed([withoutParts(tokens), module.tokenize(input), streamed]);
      return tokens;
    };
    const results = [];
    for (const { lexicon, inputs } of jobs) {
      const module = loadScanner(lexicon, options);
      results.push(await Promise.all(inputs.map((input) => runAll(module, input))));
    }
    return results;
  },
});

const isLoneLineEnd = (kind, text) => kind === "END_OF_LINE" && /^(\r\n|.)$/su.test(text);

const ada = (encoding) => ({
  name: `ada, ${encoding}`,
  isLatin1: encoding === "latin-1",
  refuses: ({ lexicon }) => /\bINSERT_TOKEN\b/.test(lexicon),
  errorsOf: ({ lexicon }) =>
    generate(lexicon, { target: "ada", encoding, readInclude })
      .diagnostics.filter(({ severity }) => severity === "error")
      .map(({ code }) => code),
  // PATTERN_ID'IMAGE gives the kinds, and a word that Ada reserved after 1983 has a suffix there.
  view: (tokens) =>
    tokens.map(({ kind, text, line }) => ({
      kind: kind.toUpperCase(),
      text: isLoneLineEnd(kind, text) ? "" : text,
      line,
    })),
  run: (jobs) =>
    buildAdaScanners(
      jobs.map(({ lexicon }) => lexicon),
      { encoding },
    ).map((scanner, index) =>
      jobs[index].inputs.map((input) =>
        scanner(input).map(({ kind, text, line }) => ({
          kind: kind.replace(/_PATTERN$/, ""),
          // A shaped token may only look like one. ada/shaping.test.ts tells the two apart.
          text: /Shape_Tokens/.test(jobs[index].lexicon) && isLoneLineEnd(kind, text) ? "" : text,
          line,
        })),
      ),
    ),
});

const ada2012 = (encoding) => ({
  name: `ada2012, ${encoding}`,
  isLatin1: encoding === "latin-1",
  view: inUnits((character) => (encoding === "utf-8" ? Buffer.byteLength(character) : 1)),
  run: (jobs) =>
    buildAda2012Scanners(
      jobs.map(({ lexicon }) => lexicon),
      { encoding },
    ).map((scanner, index) => agreed([0, 1, 3, 50].map((most) => scanner(jobs[index].inputs, most)))),
});

export const TARGETS = [
  {
    name: "scan",
    view: (tokens) => tokens,
    run: (jobs) =>
      jobs.map(({ lexicon, inputs }) => inputs.map((input) => scan(lexicon, input, { readInclude }).tokens)),
  },
  typescript("code"),
  typescript("tables"),
  ada("latin-1"),
  ada("utf-8"),
  ada2012("utf-8"),
  ada2012("latin-1"),
  {
    name: "python plug-in",
    view: inUnits(() => 1),
    run(jobs) {
      const folder = scratch();
      jobs.forEach(({ lexicon }, index) =>
        put(folder, {
          [`scanner${index}.py`]: generateFiles(lexicon, {
            target: pythonEmitter,
            fileName: 'it\'s "odd"\n\u2028.lexicon',
          })[0].text,
        }),
      );
      const program = `import importlib, json, sys
def described(token):
    parts = [part._asdict() for part in token.parts()] if hasattr(token, "parts") else []
    return {**token._asdict(), **({"parts": parts} if parts else {})}
print(json.dumps([[[described(token) for token in importlib.import_module(f"scanner{index}").tokenize(text)] for text in inputs]
                  for index, inputs in enumerate(json.loads(sys.stdin.buffer.read()))]))`;
      return JSON.parse(
        output("python3", ["-c", program], {
          cwd: folder,
          input: JSON.stringify(jobs.map(({ inputs }) => inputs)),
        }),
      );
    },
  },
];

/** The targets that are held to `scan`. */
export const GENERATED = TARGETS.filter(({ name }) => name !== "scan");

export async function expectSameAsScan({ name, run, view }, jobs) {
  const wanted = jobs.map(({ lexicon, inputs }) =>
    inputs.map((input) => view(scan(lexicon, input, { readInclude }).tokens, input)),
  );
  expect(wanted.flat(2)).not.toEqual([]);
  expect([name, await run(jobs)]).toEqual([name, wanted]);
}

/** The jobs that a target can run. It must refuse the others, and say why. */
export function acceptedBy({ refuses = () => false, errorsOf }, jobs) {
  for (const job of jobs.filter(refuses))
    expect(new Set(errorsOf(job))).toEqual(new Set(["no-insert-token"]));
  const accepted = jobs.filter((job) => !refuses(job));
  expect(accepted.length).toBeGreaterThan(jobs.length / 2);
  return accepted;
}
