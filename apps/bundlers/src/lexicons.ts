// The lexicons that one plug-in has compiled. Bundlers ask for each many times: in every rebuild, worker and environment.
import { hasChanged } from "@lexgen/files";
import { existsSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Compiled, compileLexicon } from "./compile";
import { isInstalled } from "./ids";
import type { LexiconOptions, Options } from "./options";
import { checkOptions, optionsFor, stampOf } from "./settings";
import { withScannerSource } from "./source-map";

export interface Lexicon extends Compiled {
  readonly path: string;
  readonly text: string;
  readonly options: LexiconOptions;
  /** The other files that the declarations were worked out from. */
  readonly dependencies: readonly string[];
  /** False when it may come out differently though none of those files has changed. */
  readonly isSettled: boolean;
}

export class Lexicons {
  private readonly known = new Map<string, { lexicon: Lexicon; state: string }>();

  constructor(readonly options: Options) {
    checkOptions(options);
  }

  optionsFor(path: string): LexiconOptions {
    const options = optionsFor(path, this.options);
    return existsSync(path) && !isInstalled(path) ? options : { ...options, declarations: false };
  }

  compile(text: string, path: string): Lexicon {
    const options = this.optionsFor(path);
    const { lexicon: old, state } = this.known.get(path) ?? {};
    const isSame = old?.text === text && !hasChanged(old.included);
    if (isSame && old.isSettled && state === stateOf(options, old.dependencies)) return old;

    const compiled = compileLexicon(text, path, options);
    const { diagnostics, declarations } = compiled;
    const script = compiled.script && withScannerSource(compiled.script, path);
    const dependencies = declarations ? [...(declarations.dependencies ?? []), ...projectFiles(path)] : [];
    const isSettled = script !== undefined && !diagnostics.some(({ code }) => code === "unknown-type");
    const lexicon = { ...compiled, script, path, text, options, dependencies, isSettled };
    this.known.set(path, { lexicon, state: stateOf(options, dependencies) });
    return lexicon;
  }

  all(): Lexicon[] {
    return [...this.known.values()].map(({ lexicon }) => lexicon);
  }
}

function stateOf(options: LexiconOptions, files: readonly string[]): string {
  const changes = files.map((file) => statSync(file, { throwIfNoEntry: false })?.ctimeMs);
  return [stampOf(options), ...changes].join();
}

/** The nearest project, which says what the lexicon's imports mean. */
function projectFiles(path: string): string[] {
  const folder = dirname(path);
  const found = ["tsconfig.json", "jsconfig.json"].map((name) => join(folder, name)).filter(existsSync);
  return found.length > 0 || folder === path ? found : projectFiles(folder);
}
