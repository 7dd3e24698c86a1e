// Imports a lexicon's scanner, and where that fails finds out whose fault it is.
import { chooseTarget, type Part, type Runnable, type Token, UsageError } from "@lexgen/compiler";
import { type Span, textStartOf } from "@lexgen/source";
import type { SourceMapping } from "node:module";
import { relative, resolve } from "node:path";
import { codeOf } from "../failure";
import { compileFile, STANDARD_INPUT } from "../io/input";
import { follow } from "../io/paths";
import { printDiagnostics } from "../io/terminal";
import { CodeException } from "./exceptions";
import type * as Loader from "./scanner-loader";
import { valueText } from "./values";

declare const require: (path: string) => typeof Loader;

export type ValuedToken = Token & { readonly value?: unknown };

/** The generated class, with the two protected members that are needed here. */
export interface ChunkScanner {
  write(text: string): void;
  close(text: string): void;
  advance(): boolean;
  token(): ValuedToken;
  parts?(): Part[];
  readonly mode?: string;
  readonly isKept?: boolean;
  readonly actions?: Record<string, () => unknown>;
  onSkip?(): void;
}

const FINDING =
  "--run looks from the lexicon's folder for files and installed packages, and reads no tsconfig.json";
const READING =
  "--run imports JavaScript, TypeScript, JSON and lexicons as modules; all else needs a bundler";
const LOADING = "the fault came up while this module, or one that it imports, was loaded";
const LINKING =
  "if that name is a type, pass it on with `export type`, since --run translates each file alone";

/** By the code of Node's error. */
const HELPS = new Map<string | undefined, string>([
  ["ERR_IMPORT_ASSERTION_TYPE_UNSUPPORTED", READING],
  ["ERR_IMPORT_ATTRIBUTE_UNSUPPORTED", READING],
  ["ERR_MODULE_NOT_FOUND", FINDING],
  ["ERR_UNKNOWN_FILE_EXTENSION", READING],
  ["ERR_UNSUPPORTED_ESM_URL_SCHEME", "that module needs another run-time, such as Bun, or a bundler"],
  ["MODULE_NOT_FOUND", FINDING],
]);

export class ScannerModule {
  private readonly loader = require("./scanner-loader");
  private readonly path: string;
  /** Beside the scanner, a module that is empty, and one for each of its imports that does nothing else. */
  private readonly emptyProbe: string;
  private readonly probes: readonly string[];

  constructor(
    readonly runnable: Runnable,
    lexiconPath: string,
  ) {
    this.path = lexiconPath === STANDARD_INPUT ? resolve("stdin.lexicon") : follow(lexiconPath).real;
    this.emptyProbe = `${this.path}.probe`;
    this.probes = runnable.imports.map((_, index) => `${this.emptyProbe}${index}`);
  }

  /** The innermost frame that is the lexicon's. */
  placeOf(thrown: unknown): Span | undefined {
    const { sourceMap, lexicon } = this.runnable;
    const { SourceMap } = process.getBuiltinModule("node:module");
    const map = new SourceMap({ ...sourceMap, sourceRoot: "" });
    const name = this.loader.moduleName(this.path);
    const frames = thrown instanceof Error ? String(thrown.stack).split(name).slice(1) : [];
    for (const [, line, column] of frames.map((rest) => /^:(\d+):(\d+)/.exec(rest) ?? [])) {
      const entry: Partial<SourceMapping> = line ? map.findEntry(Number(line) - 1, Number(column) - 1) : {};
      if (entry.originalLine === undefined) continue;
      const before = lexicon.source.text.split("\n", entry.originalLine);
      const start = before.reduce((sum, { length }) => sum + length + 1, entry.originalColumn!);
      return { start, end: start + /^([\w$]+|.?)/.exec(lexicon.source.text.slice(start))![0].length };
    }
    return undefined;
  }

  /**
   * Runs the code at module level and that of the declarative part.
   * `onStray` learns what no caller can catch: the failure of a timer or a promise that the code has started.
   */
  async start(onStray: (exception: CodeException) => void): Promise<ChunkScanner> {
    // The lexicon's line must be in the trace, however deep in a library the exception starts.
    Error.stackTraceLimit = 1000;
    await this.install();
    // Node reports a CommonJS module that fails to load in this way too, so these wait for the outcome.
    const strays: unknown[] = [];
    let take = (thrown: unknown): unknown => strays.push(thrown);
    for (const event of ["uncaughtException", "unhandledRejection"]) process.on(event, (it) => take(it));
    try {
      const exported = await settled(this.loader.importFile(this.path));
      const scanner = new (exported as { ChunkScanner: new () => ChunkScanner }).ChunkScanner();
      take = (thrown) => onStray(this.strayException(thrown));
      strays.forEach(take);
      return scanner;
    } catch (error) {
      throw await this.explain(error);
    }
  }

  private strayException(thrown: unknown): CodeException {
    const help = HELPS.get(codeOf(thrown));
    const place = this.placeOf(thrown);
    const said = thrown instanceof Error ? thrown.message : valueText(thrown);
    const unplaced = new Error(`a promise or a callback of the lexicon's code failed: ${said}`);
    return new CodeException(place ? thrown : unplaced, place, { help });
  }

  private async install(): Promise<void> {
    const { code, imports } = this.runnable;
    const inMemory = new Map([
      [this.path, code],
      [this.emptyProbe, "export {};"],
      ...imports.map(({ statement }, index) => [this.probes[index]!, statement] as const),
    ]);
    try {
      this.loader.install({ inMemory, compile });
      await this.loader.importFile(this.emptyProbe);
    } catch (cause) {
      const need = "--run needs a Node or a Bun that lets it load a module from memory";
      throw new UsageError(`${need}: ${(cause as Error).message}`, { cause });
    }
  }

  private async explain(error: unknown): Promise<Error> {
    const { imports, lexicon } = this.runnable;
    const message = messageOf(error);
    const help = HELPS.get(codeOf(error));
    const frame = this.placeOf(error);
    if (frame) return new CodeException(error, frame, { help });
    const failed = await this.importThatThrows(message);
    const isLinking = error instanceof SyntaxError && /provide an export|^export .* not found/.test(message);
    if (failed) return new CodeException(error, failed, { help: help ?? (isLinking ? LINKING : LOADING) });
    // A name that a module does not export is no fault of that module's.
    const named = imports.find(({ name }) => message.includes(`'${name}'`));
    if (named) return new CodeException(error, named, { help });

    const [first] = [...lexicon.heading.moduleCode, ...lexicon.heading.stateCode];
    // Only the lexicon's code throws what is no error, and that has no stack.
    if (first && !(error instanceof Error))
      return new CodeException(error, { start: first.start, end: textStartOf(first) });
    return new CodeException(new Error(`the scanner cannot be loaded: ${message}`), undefined, { help });
  }

  /** A module that fails to load leaves no frame of its importer, so each import is tried alone. */
  private async importThatThrows(message: string): Promise<Runnable["imports"][number] | undefined> {
    for (const [index, probe] of this.probes.entries()) {
      const said = await settled(this.loader.importFile(probe)).then(() => undefined, messageOf);
      if (said?.replaceAll(probe, this.path) === message) return this.runnable.imports[index];
    }
    return undefined;
  }
}

function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : typeof thrown;
}

/** When nothing is left to run, a process would end in silence, with its promise still open. */
function settled<Value>(promise: Promise<Value>): Promise<Value> {
  return new Promise((fulfil, reject) => {
    // The next turn keeps the process alive for what follows.
    const giveUp = (): unknown =>
      setImmediate(reject, new Error("an `await` outside every function never ends"));
    process.once("beforeExit", giveUp);
    promise.then(fulfil, reject).finally(() => process.off("beforeExit", giveUp));
  });
}

/** Those that have been reported, since a failed import is tried again. */
const faultyLexicons = new Set<string>();

function compile(path: string, module = "esm"): string {
  const shown = relative(".", path);
  const target = chooseTarget("javascript", { declarations: false, options: { module } });
  const { result: files, diagnostics } = compileFile(shown, {}).generate(target);
  if (!faultyLexicons.has(path)) printDiagnostics(diagnostics.filter(({ code }) => code !== "passed-over"));
  if (files) return files[0]!.text;
  faultyLexicons.add(path);
  throw new Error(`${shown} has errors`);
}
