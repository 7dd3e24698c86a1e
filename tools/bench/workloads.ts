import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { randomFrom } from "../random";
import { ADA_RULES, C_RULES, JSON_RULES, type Rule, SAMPLE_RULES, SQL_RULES } from "./rules";
import { run } from "./shell";

export interface Workload {
  readonly name: string;
  readonly lexicon: string;
  readonly rules: readonly Rule[];
  /** The files that make up its input. */
  readonly documents: () => string[];
  /** An input of eleven characters. */
  readonly snippet: string;
  /** For a lexicon with no place for other characters. */
  readonly isAsciiOnly?: boolean;
  /** A Debian package that holds its input and is missing. The set-up installs no server for a benchmark. */
  readonly lacks?: string;
}

/** Documents that are read once, and reduced to the ASCII that all peers read alike. */
function corpus(read: () => string[]): () => string[] {
  let documents: string[] | undefined;
  return () => (documents ??= read().map((text) => text.replace(/[^\t\n -~]/g, "?")));
}

function readAll(folder: string, shape: RegExp): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .sort()
    .map((name) => join(folder, name))
    .filter((path) => shape.test(path) && statSync(path, { throwIfNoEntry: false })?.isFile())
    .map((path) => readFileSync(path, "latin1"));
}

/** The 1989 listing fails on a token of 100 characters. */
export const gnatLibrary = corpus(() => {
  const folder = run("gcc", ["-print-file-name=adainclude"]).trim();
  return readAll(folder, /\.ad[sb]$/).map((text) => text.replace(/^(.{95}).+/gm, "$1"));
});

const POSTGRES_FOLDER = "/usr/share/postgresql";

/** Without the commands for psql, which are no SQL. */
function postgresScripts(): string[] {
  return readAll(POSTGRES_FOLDER, /\.sql$/).map((text) => text.replace(/^\\.*/gm, ""));
}

/** Tokens of one to three characters, in an order that no branch predictor can learn. */
function denseTokens(): string[] {
  const random = randomFrom(1989);
  const pick = (words: string[]): string => words[random(words.length)]!;
  const operand = (): string => pick(["a", "x", "n1", "ab", "sum", "10", "42", "1.5"]);
  const term = (): string => pick([operand(), operand(), `(${operand()}${pick(["+", "*"])}${operand()})`]);
  return Array.from(
    { length: 100_000 },
    () => Array.from({ length: 10 }, () => term() + pick(["+", "-", "*", "/"])).join("") + term(),
  );
}

export const WORKLOADS: readonly Workload[] = [
  {
    name: "sample",
    lexicon: "examples/expression.lexicon",
    rules: SAMPLE_RULES,
    documents: gnatLibrary,
    snippet: "(a + 12)* b",
    isAsciiOnly: true,
  },
  {
    name: "ada",
    lexicon: "examples/ada2012.lexicon",
    rules: ADA_RULES,
    documents: gnatLibrary,
    snippet: "X := Y + 1;",
  },
  {
    name: "json",
    lexicon: "examples/json.lexicon",
    rules: JSON_RULES,
    // Left out: files with comments, and the few huge ones that would be most of the input.
    documents: corpus(() =>
      readAll("node_modules", /\.json$/).filter((text) => text.length < 200_000 && !/^\s*\/[/*]/m.test(text)),
    ),
    snippet: '{"a":[1,2]}',
  },
  {
    name: "c",
    lexicon: "examples/c.lexicon",
    rules: C_RULES,
    documents: corpus(() => readAll("/usr/include", /\.h$/)),
    snippet: "int x = 42;",
  },
  {
    name: "sql",
    lexicon: "examples/sql.lexicon",
    rules: SQL_RULES,
    documents: corpus(postgresScripts),
    snippet: "SELECT a, 1",
    lacks: existsSync(POSTGRES_FOLDER) && postgresScripts().length > 0 ? undefined : "postgresql",
  },
  {
    name: "dense",
    lexicon: "examples/expression.lexicon",
    rules: SAMPLE_RULES,
    documents: corpus(denseTokens),
    snippet: "(a+12)*n1-x",
    isAsciiOnly: true,
  },
];

/** Whole documents, over again if need be. */
export function inputOf(documents: readonly string[], megabytes: number): string {
  const parts: string[] = [];
  for (let size = 0; size < megabytes * 1e6; size += parts.at(-1)!.length + 1)
    parts.push(documents[parts.length % documents.length]!);
  return Buffer.from(`${parts.join("\n")}\n`, "latin1").toString("latin1");
}
