// The work that builds automata. It can take long, so an editor runs it where it can be stopped.
import {
  type Alternative,
  AutomatonTooLarge,
  Budget,
  choice,
  Guard,
  type Regex,
  RegexCompiler,
  sampleMatches,
} from "@lexgen/automaton";
import {
  Compilation,
  type CompileOptions,
  describeTies,
  type Diagnostic,
  explain,
  READERS,
} from "@lexgen/compiler";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import { runPragmas } from "@lexgen/proving";
import { attempt, excerpt, Problems, SourceText, utf8Text } from "@lexgen/source";
import type { Language } from "./words/word";

export type Tie = ReturnType<typeof describeTies>[number];

export type Place = Pick<Diagnostic, "line" | "column" | "endLine" | "endColumn"> & {
  readonly file?: string;
};

export interface Verdict {
  /** Those of `lexgen check` and of the lexicon's tests, without their lines of source, each of which may be the whole text. */
  readonly diagnostics: (Omit<Diagnostic, keyof Place | "sourceLine" | "includedAt"> &
    Place & { includedAt?: Place })[];
  /** Absent after an error, other than a test that fails. */
  readonly ties?: Tie[];
}

export interface PatternQuery {
  readonly name: string;
  readonly isRule?: boolean;
}

/** A line for each example, or the reason why there is none. */
export type Examples = string[] | "errors" | "limit";

interface Sample {
  readonly text: string;
  /** Whether it matches only at the end of the input. */
  readonly needsEnd: boolean;
}

const MOST_EXAMPLES = 8;
const MOST_STATES = 20_000;

export function check(text: string, language: Language, options: CompileOptions = {}): Verdict {
  let ties: Tie[] | undefined;
  const { diagnostics } = new Compilation(text, shippedLexer, { ...options, language }).use(
    (machine, problems) => {
      const report = explain(machine, problems);
      if (!problems.hasErrors) ties = describeTies(report);
      runPragmas(machine, problems);
    },
  );
  const bare = <Placed extends Place>(it: Placed): Placed => ({ ...it, sourceLine: undefined });
  return {
    diagnostics: diagnostics.map((it) => ({ ...bare(it), includedAt: it.includedAt && bare(it.includedAt) })),
    ties,
  };
}

/** Builds this pattern alone, so another that is past a limit does not count. */
export function examplesOf(
  text: string,
  language: Language,
  { name, isRule }: PatternQuery,
  options: CompileOptions = {},
): Examples {
  const source = new SourceText(text, options.fileName ?? "<lexicon>");
  const lexicon = READERS[language].read(source, new Problems(), options, shippedLexer);
  const names = lexicon?.patterns.map((pattern) => pattern.text) ?? [];
  // In a `.l` file the rules come first, and a definition may be named like one.
  const id = isRule ? names.indexOf(name) : names.lastIndexOf(name);
  if (!lexicon || id < 0) return "errors";
  const show = (sample: string): string =>
    excerpt(lexicon.origin.bytes === "utf-8" ? utf8Text(sample) : sample);
  return attempt(AutomatonTooLarge, () => samplesOf(lexicon.asToken(id).alternatives, show)) ?? "limit";
}

function samplesOf(alternatives: readonly Alternative[], show: (sample: string) => string): string[] {
  const budget = new Budget(MOST_STATES);
  const sample = (regex: Regex, most: number): Sample[] => {
    const compiler = new RegexCompiler([regex], budget);
    compiler.prepare(regex);
    const dfa = compiler.compile(regex);
    return sampleMatches(dfa, most).map((text) => {
      const last = [...text].reduce((state, it) => dfa.next(state, it.codePointAt(0)!), dfa.starts[0]!);
      return { text, needsEnd: dfa.labels[last] === Guard.atEnd };
    });
  };
  const ending = (...samples: Sample[]): string =>
    samples.some(({ needsEnd }) => needsEnd) ? " at the end of the input" : "";
  const isPlain = ({ tail, atLineStart }: Alternative): boolean => !tail && !atLineStart;
  const special = alternatives.filter((it) => !isPlain(it)).slice(0, MOST_EXAMPLES / 2);
  const plain = alternatives.filter(isPlain).map(({ head }) => head);
  const share = Math.floor(MOST_EXAMPLES / (special.length + (plain.length > 0 ? 1 : 0)));
  return [
    ...(plain.length > 0 ? sample(choice(plain), share).map((it) => show(it.text) + ending(it)) : []),
    ...special.flatMap(({ head, tail, atLineStart }) => {
      const [next] = tail ? sample(tail, 1) : [{ text: "", needsEnd: false }];
      if (!next) return [];
      const context =
        (atLineStart ? " at the start of a line" : "") + (next.text && ` before ${show(next.text)}`);
      return sample(head, share)
        .filter(({ needsEnd }) => !needsEnd || next.text === "")
        .map((it) => show(it.text) + context + ending(it, next));
    }),
  ];
}
