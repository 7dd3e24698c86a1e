import { generate, type GenerateOptions, UsageError } from "@lexgen/lexgen";
import { posix } from "node:path";
import { ENDINGS } from "./declaration-file";
import type { LexiconOptions, Options } from "./options";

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
