import type { Span } from "@lexgen/source";
import type { Encoding, ScanPlan } from "./plan/plan";

export type OptionValue = string | number | boolean;

/** A scan plan, and the values of the emitter's options. */
export interface TemplateData extends ScanPlan {
  readonly options: Readonly<Record<string, OptionValue>>;
}

/** How an emitter speaks about the lexicon. After an error nothing is generated. */
export interface Reporter {
  error(code: string, span: Span, message: string, help?: string): void;
  warning(code: string, span: Span, message: string, help?: string): void;
  note(code: string, span: Span, message: string, help?: string): void;
}

export interface EmitterFile {
  /** The template that gives its text. */
  readonly template: string;
  /** The template that gives its name. */
  readonly nameTemplate: string;
  /** The file is made only when this member of the data, or this option, is set. */
  readonly when?: string;
}

/** A target. `Prepared` is what it adds to the data. */
export interface Emitter<Prepared extends object = object> {
  readonly name: string;
  /** The first is the default. */
  readonly encodings: readonly Encoding[];
  /** The language of the actions that it can copy, beyond the portable ones. */
  readonly language?: "ada" | "typescript";
  /** Whether its language is Ada just for a lexicon whose actions hold some. Those are planned as `ada`. */
  readonly plansAda?: boolean;
  /** Its options and their defaults. */
  readonly options?: Readonly<Record<string, OptionValue>>;
  /** Whether its templates spell `run` steps, and whether those may stop early. */
  readonly runs?: "whole" | "partial";
  /** Whether they spell `remember` steps. */
  readonly remember?: boolean;
  /** Whether its templates, with any that the user has replaced, look keywords up in `wordTables`. */
  readonly looksUpWords?: (options: Readonly<Record<string, OptionValue>>) => boolean;
  /** The pragmas that its templates spell, of those that need it. A lexicon with another of them is refused. */
  readonly pragmas?: readonly string[];
  /** Whether its templates take each `outcomeAtEnd`, even one with no `split`. If not, a lexicon with such a one is refused. */
  readonly matchesAtEnd?: boolean;
  readonly files: readonly EmitterFile[];
  /** Handlebars source, or precompiled. Each can be used as a partial. */
  readonly templates: Readonly<Record<string, string | object>>;
  readonly helpers?: Readonly<Record<string, (...values: never[]) => unknown>>;
  /** Checks what only this target cares about, and gives the templates more data. */
  readonly prepare?: (data: TemplateData, report: Reporter) => Prepared;
}

/** What only the javascript target takes. */
export interface JavaScriptRequest {
  /** Gives the JavaScript file a `sourceMap` that leads to the lexicon. */
  readonly sourceMap?: boolean;
  /** Whether a declaration file comes after the JavaScript; true unless given. */
  readonly declarations?: boolean;
  /** Where the JavaScript will be saved, or a folder ending in `/`. It names the files, and imports start there. */
  readonly outputFile?: string;
}

export interface EmitRequest extends JavaScriptRequest {
  readonly encoding?: string;
  readonly options?: Readonly<Record<string, OptionValue | undefined>>;
  /** Handlebars source that takes the place of the emitter's templates of the same names. */
  readonly templates?: Readonly<Record<string, string>>;
}

export interface GeneratedFile {
  readonly name: string;
  readonly text: string;
  /** How to turn the text into bytes. Ada that scans Latin-1 is saved as Latin-1, as GNAT reads it. */
  readonly encoding: "utf-8" | "latin1";
  /** For JavaScript, if it was asked for. */
  readonly sourceMap?: SourceMap;
  /** For declarations: the project's files that their types were read from. */
  readonly dependencies?: readonly string[];
}

export interface SourceMap {
  version: 3;
  file: string;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** The request, or the emitter, is at fault: not the lexicon. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}
