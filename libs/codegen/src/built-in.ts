import type { Lexicon } from "@lexgen/model";
import type { Problems } from "@lexgen/source";
import type { Emitter, EmitRequest, GeneratedFile, Reporter, TemplateData } from "./emitter";
import type { CodeLanguage } from "./overrides/code-words";
import type { Feature, Overrides } from "./overrides/features";
import type { Copy } from "./render/copied-text";

export interface RenderedFile extends GeneratedFile {
  /** Where the lexicon's code stands in the text. */
  readonly copies: readonly Copy[];
}

/** What lexgen's own emitters can do beyond plug-ins. None of it is a promise to users. */
interface Definition<Name extends string> extends Omit<Emitter, "prepare"> {
  /** The language of its templates' text. */
  readonly writes: CodeLanguage;
  /** What its features need from which templates. `wordTables` is asked for where the plan would have some. */
  readonly features: Readonly<Record<Name, Feature>>;
  /** Whether it makes one JavaScript module, and heeds `sourceMap`, `declarations` and `outputFile`. */
  readonly makesModule?: boolean;
  /** Checks a request, and fills in what follows from it. */
  settle?(request: EmitRequest): EmitRequest;
  /** Runs before anything is planned. */
  check?(lexicon: Lexicon, problems: Problems): void;
  prepare(data: TemplateData, report: Reporter, overrides: Overrides<Name>): object;
  /** Checks a file that the templates gave, and may give others to take its place. */
  finish?(
    file: RenderedFile,
    lexicon: Lexicon,
    problems: Problems,
    request: EmitRequest,
  ): GeneratedFile[] | undefined;
}

/** A plug-in's manifest may hold members of any name, but never this. */
const BUILT_IN = Symbol();

export type BuiltInEmitter = Definition<string> & { readonly [BUILT_IN]: true };

export function builtIn<Name extends string>(definition: Definition<Name>): BuiltInEmitter {
  return { ...definition, [BUILT_IN]: true };
}

export type AnyEmitter = Emitter | BuiltInEmitter;

export function asBuiltIn(emitter: AnyEmitter): BuiltInEmitter | undefined {
  return BUILT_IN in emitter ? emitter : undefined;
}
