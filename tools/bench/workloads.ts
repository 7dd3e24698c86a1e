import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { randomFrom } from "../random";
import { ADA_RULES, C_RULES, JSON_RULES, type Rule, SAMPLE_RULES } from "./rules";

export interface Workload {
  readonly name: string;
  readonly lexicon: string;
  readonly rules: readonly Rule[];
  /** The files that make up its input. */
  readonly documents: () => string[];
}

function readAll(folder: string, shape: RegExp): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .sort()
    .map((name) => join(folder, name))
    .filter((path) => shape.test(path) && statSync(path, { throwIfNoEntry: false })?.isFile())
    .map((path) => readFileSync(path, "latin1"));
}

/** The 1989 listing fails on a token of 100 characters. */
export function gnatLibrary(): string[] {
  const folder = execFileSync("gcc", ["-print-file-name=adainclude"], { encoding: "utf8" }).trim();
  return readAll(folder, /\.ad[sb]$/).map((text) => text.replace(/^(.{95}).+/gm, "$1"));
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
  { name: "sample", lexicon: "examples/expression.lexicon", rules: SAMPLE_RULES, documents: gnatLibrary },
  { name: "ada", lexicon: "examples/ada2012.lexicon", rules: ADA_RULES, documents: gnatLibrary },
  {
    name: "json",
    lexicon: "examples/json.lexicon",
    rules: JSON_RULES,
    // Left out: files with comments, and the few huge ones that would be most of the input.
    documents: () =>
      readAll("node_modules", /\.json$/).filter((text) => text.length < 200_000 && !/^\s*\/[/*]/m.test(text)),
  },
  {
    name: "c",
    lexicon: "examples/c.lexicon",
    rules: C_RULES,
    documents: () => readAll("/usr/include", /\.h$/),
  },
  { name: "dense", lexicon: "examples/expression.lexicon", rules: SAMPLE_RULES, documents: denseTokens },
];

/** Whole documents, over again if need be, in the ASCII that all peers read alike. */
export function inputOf(documents: readonly string[], megabytes: number): string {
  const parts: string[] = [];
  for (let size = 0; size < megabytes * 1e6; size += parts.at(-1)!.length + 1)
    parts.push(documents[parts.length % documents.length]!);
  return Buffer.from(`${parts.join("\n")}\n`.replace(/[^\t\n -~]/g, "?"), "latin1").toString("latin1");
}
