import { analyzeLexFile, languageOf, parseLexFile } from "@lexgen/aflex";
import {
  type AnyEmitter,
  configure,
  emit,
  type EmitRequest,
  type GeneratedFile,
  type Target,
  UsageError,
} from "@lexgen/codegen";
import { ada2012Emitter, adaEmitter } from "@lexgen/emit-ada";
import { checkCode, typescriptEmitter } from "@lexgen/emit-typescript";
import { analyze } from "@lexgen/lexicon";
import { type AflexSettings, buildMachine, type Lexicon, type Machine } from "@lexgen/model";
import { Problems, SourceText, suggestion } from "@lexgen/source";
import { type Lexer, parse } from "@lexgen/syntax";
import { type Diagnostic, locate } from "./diagnostics";
import { warnOfUnreachedStatements } from "./interpreter/action-effects";
import { javascriptEmitter } from "./javascript-target";

export interface CompileOptions {
  /** For diagnostics. */
  readonly fileName?: string;
  /** The most DFA states that one mode may have. */
  readonly maxStates?: number;
  /** Unless given, the ending of `fileName` decides, and failing that the text. */
  readonly language?: "lexicon" | "aflex";
  /** For a `.l` file. */
  readonly aflex?: AflexSettings;
}

export const BUILT_IN_EMITTERS: readonly AnyEmitter[] = [
  adaEmitter,
  ada2012Emitter,
  typescriptEmitter,
  javascriptEmitter,
];

export function chooseTarget(target: string | AnyEmitter = "ada", request: EmitRequest = {}): Target {
  const emitter = typeof target === "string" ? BUILT_IN_EMITTERS.find(({ name }) => name === target) : target;
  if (emitter) return configure(emitter, request);
  const names = BUILT_IN_EMITTERS.map(({ name }) => name);
  throw new UsageError(
    `there is no target called ${String(target)}; ${suggestion(String(target), names) ?? `there are ${names.join(", ")}`}`,
  );
}

function readLexicon(source: SourceText, lexer: Lexer, problems: Problems): Lexicon | undefined {
  const tree = parse(source, lexer, problems);
  const lexicon = tree && analyze(tree, source, problems);
  if (!lexicon) return undefined;
  checkCode(lexicon, problems);
  warnOfUnreachedStatements(lexicon, problems);
  return lexicon;
}

function readLexFile(source: SourceText, settings: AflexSettings, problems: Problems): Lexicon | undefined {
  const tree = parseLexFile(source, settings, problems);
  return tree && analyzeLexFile(tree, source, settings, problems);
}

/** One lexicon or `.l` file, taken from text to automata. The lexer is a parameter because the bootstrap changes it. */
export class Compilation {
  readonly source: SourceText;
  /** Absent when the lexicon has errors. */
  readonly machine?: Machine;
  private readonly problems: Problems;

  constructor(
    text: string,
    lexer: Lexer,
    readonly options: CompileOptions = {},
  ) {
    const { fileName = "<lexicon>", maxStates, language = languageOf(fileName, text) } = options;
    if (language !== "lexicon" && language !== "aflex")
      throw new UsageError("the language must be lexicon or aflex");
    const { dialect = "aflex", likelyDialect = "aflex" } = options.aflex ?? {};
    if (![dialect, likelyDialect].every((name) => name === "aflex" || name === "flex"))
      throw new UsageError("the dialect must be aflex or flex");
    if (maxStates !== undefined && !(Number.isSafeInteger(maxStates) && maxStates > 0)) {
      throw new UsageError("the limit on states must be a positive whole number");
    }
    this.source = new SourceText(text, fileName);
    this.problems = new Problems(this.source);
    const lexicon =
      language === "aflex"
        ? readLexFile(this.source, options.aflex ?? {}, this.problems)
        : readLexicon(this.source, lexer, this.problems);
    this.machine = lexicon && buildMachine(lexicon, maxStates, this.problems);
  }

  get diagnostics(): Diagnostic[] {
    return this.use(() => undefined).diagnostics;
  }

  /** Runs a later stage if there is a machine. Its diagnostics join those of the lexicon, for this use alone. */
  use<Result>(stage: (machine: Machine, problems: Problems) => Result): {
    result?: Result;
    diagnostics: Diagnostic[];
  } {
    const problems = this.problems.copy();
    const result = this.machine && stage(this.machine, problems);
    const diagnostics = problems.list().map((problem) => locate(problem, this.source));
    return { result: problems.hasErrors ? undefined : result, diagnostics };
  }

  generate(target: Target): { result?: GeneratedFile[]; diagnostics: Diagnostic[] } {
    return this.use((machine, problems) => emit(machine, target, problems));
  }
}
