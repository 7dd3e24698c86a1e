import { languageOf } from "@lexgen/aflex/language";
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
import { typescriptEmitter } from "@lexgen/emit-typescript";
import { buildMachine, type Machine } from "@lexgen/model";
import { listed, Problems, SourceText, suggestion } from "@lexgen/source";
import type { Lexer } from "@lexgen/syntax";
import { type Diagnostic, locate } from "./diagnostics";
import { javascriptEmitter } from "./javascript-target";
import { type CompileOptions, READERS } from "./readers";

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

/** What a stage gave, unless there were errors. */
export type Diagnosed<Result> = { result?: Result; diagnostics: Diagnostic[] };

export function checkStateLimit(maxStates: number | undefined): void {
  if (maxStates !== undefined && !(Number.isSafeInteger(maxStates) && maxStates > 0))
    throw new UsageError("the limit on states must be a positive whole number");
}

/** One lexicon or `.l` file, taken from text to automata. The lexer is a parameter because the bootstrap changes it. */
export class Compilation {
  readonly source: SourceText;
  /** Absent when the lexicon has errors. */
  readonly machine?: Machine;
  private readonly problems: Problems;

  constructor(text: string, lexer: Lexer, options: CompileOptions = {}) {
    const { fileName = "<lexicon>", maxStates, language = languageOf(fileName, text) } = options;
    const languages = Object.keys(READERS);
    if (!languages.includes(language))
      throw new UsageError(`the language must be ${listed(languages, "or")}`);
    for (const reader of Object.values(READERS)) reader.checkOptions?.(options);
    checkStateLimit(maxStates);
    this.source = new SourceText(text, fileName);
    const problems = new Problems(this.source);
    const lexicon = READERS[language].read(this.source, problems, options, lexer);
    this.machine = lexicon && buildMachine(lexicon, maxStates, problems);
    if (this.machine) READERS[language].warn(this.machine, problems);
    // The reader keeps its own, and may add to them when it is asked later for a pattern that no token uses.
    this.problems = problems.copy();
  }

  get diagnostics(): Diagnostic[] {
    return this.use(() => undefined).diagnostics;
  }

  /** Runs a later stage if there is a machine. Its diagnostics join those of the lexicon, for this use alone. */
  use<Result>(stage: (machine: Machine, problems: Problems) => Result): Diagnosed<Result> {
    const problems = this.problems.copy();
    const result = this.machine && stage(this.machine, problems);
    const diagnostics = problems.list().map((problem) => locate(problem, this.source));
    return { result: problems.hasErrors ? undefined : result, diagnostics };
  }

  generate(target: Target): Diagnosed<GeneratedFile[]> {
    return this.use((machine, problems) => emit(machine, target, problems));
  }
}
