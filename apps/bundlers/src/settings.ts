import { generate, type GenerateOptions, UsageError } from "@lexgen/lexgen";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { ENDINGS } from "./declaration-file";
import type { LexiconOptions, Options } from "./options";

declare const LEXGEN_VERSION: string;

/** The options for one lexicon. Where several entries of `files` fit, later ones win. */
export function optionsFor(path: string, { files = {}, ...shared }: Options): LexiconOptions {
  const fitting = Object.entries(files).filter(([end]) => slashed(path).endsWith(slashed(end)));
  return Object.assign(shared, ...fitting.map(([, own]) => own)) as LexiconOptions;
}

function slashed(path: string): string {
  return posix.join("/", path.replaceAll("\\", "/"));
}

export function requestOf({ maxStates, templates, declarations, ...own }: LexiconOptions): GenerateOptions {
  const request = { target: "javascript", language: "lexicon", sourceMap: true } as const;
  return { ...request, declarations: declarations !== false, maxStates, templates, options: own };
}

/** Throws as the configuration is read, rather than at the first lexicon. */
export function checkOptions({ files = {}, ...shared }: Options): void {
  for (const options of [shared, ...Object.values(files)]) {
    const { declarations = true } = options;
    if (typeof declarations !== "boolean" && !ENDINGS.includes(declarations))
      throw new UsageError(`the option declarations takes true, false, "${ENDINGS.join('" or "')}"`);
    generate("", requestOf(options));
  }
}

export function withoutDeclarations({ files = {}, ...shared }: Options): Options {
  const without = (options: LexiconOptions): LexiconOptions => ({ ...options, declarations: false });
  const entries = Object.entries(files).map(([end, own]) => [end, without(own)] as const);
  return { ...without(shared), files: Object.fromEntries(entries) };
}

let buildStamp: string | undefined;

/** Stands for all but a lexicon's text that decides its module. Two builds of lexgen may have one version. */
export function stampOf(options: Options): string {
  buildStamp ??= hashOf(
    LEXGEN_VERSION,
    readFileSync(__filename),
    readFileSync(join(__dirname, "../index.cjs")),
  );
  return hashOf(buildStamp, JSON.stringify(options));
}

export function hashOf(...parts: (string | Buffer)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part).update("\0");
  return hash.digest("hex").slice(0, 32);
}
