// A lexicon and the files that it includes, as syntax trees.
import { pragmaNamed } from "@lexgen/model";
import {
  abridged,
  grouped,
  type IncludeOptions,
  joinInclude,
  keyOf,
  MAX_LEXEMES,
  MAX_LEXICON_LENGTH,
  MAX_NESTING,
  Problems,
  SourceText,
  type Span,
} from "@lexgen/source";
import { type Lexer, parse, type Specification } from "@lexgen/syntax";
import { isCharacterPackage } from "./names";

export interface LexiconFile {
  readonly path: string;
  /** Its spans count through all the files, as `SourceText` has them. */
  readonly tree: Specification;
  /** The files that it names itself, by the keys of their lexicons' names. */
  readonly includes: Map<string, LexiconFile>;
  /** Whether an error has kept the name of some included lexicon from being known. */
  hasGaps: boolean;
}

/** Each file once, after those that it includes, so the lexicon itself is last. None if that cannot be parsed. */
export function readFiles(
  source: SourceText,
  lexer: Lexer,
  options: IncludeOptions,
  problems: Problems,
): LexiconFile[] {
  return new FileReader(source, lexer, options, problems).readAll();
}

/** The path that a string literal spells. */
export function pathIn(literal: string): string {
  return literal.slice(1, -1).replaceAll('""', '"');
}

class FileReader {
  private readonly files: LexiconFile[] = [];
  /** By path: the file, or why it cannot be read, or nothing if its errors have been reported. */
  private readonly known = new Map<string, LexiconFile | Unread | undefined>();
  /** The paths of the files that are being read, from the lexicon itself down. */
  private readonly chain: string[] = [];
  private characters: number;
  private words = 0;

  constructor(
    private readonly source: SourceText,
    private readonly lexer: Lexer,
    private readonly options: IncludeOptions,
    private readonly problems: Problems,
  ) {
    this.characters = source.text.length;
  }

  readAll(): LexiconFile[] {
    const tree = parse(this.source, (text) => this.wordsOf(text), this.problems);
    if (tree) this.follow(this.source.fileName, tree);
    return this.files;
  }

  private get isTooLarge(): boolean {
    return this.characters > MAX_LEXICON_LENGTH || this.words > MAX_LEXEMES;
  }

  private wordsOf(text: string): ReturnType<Lexer> {
    const words = this.lexer(text);
    this.words += words.length;
    return words;
  }

  private follow(path: string, tree: Specification): LexiconFile {
    const file: LexiconFile = { path, tree, includes: new Map(), hasGaps: tree.hasLostPragmas };
    const pragmas = tree.pragmas.filter(({ name }) => pragmaNamed(name.text)?.name === "Include");
    // Only the lexicon itself is known by a name that was never resolved.
    const own = this.chain.length === 0 && pragmas.length > 0 ? this.resolve("", path) : path;
    this.chain.push(typeof own === "string" ? own : path);
    for (const pragma of pragmas) {
      file.hasGaps ||= pragma.arguments.length === 0;
      for (const { value } of pragma.arguments) {
        // The pragma's reader reports any other argument.
        const included = value.kind === "string" ? this.include(pathIn(value.text), value, path) : undefined;
        if (!included || !this.addName(file, included, value)) file.hasGaps = true;
      }
    }
    this.chain.pop();
    this.files.push(file);
    return file;
  }

  private include(written: string, at: Span, from: string): LexiconFile | undefined {
    if (this.isTooLarge || this.problems.isFlooded) return undefined;
    if (!/^[^\0]+$/.test(written)) return void this.problems.error("bad-include", at, "this is not a path");
    const path = this.resolve(written, from);
    if (typeof path !== "string") return this.reportUnread(written, path, at);
    if (this.chain.includes(path)) return this.reportCycle(path, at);
    if (!this.known.has(path)) {
      if (this.chain.length > MAX_NESTING) {
        const message = `includes are nested deeper than the limit of ${MAX_NESTING} levels`;
        return void this.problems.error("limit", at, message);
      }
      const text = this.read(path);
      this.known.set(path, typeof text === "string" ? this.parse(new SourceText(text, path), at) : text);
    }
    const found = this.known.get(path);
    return found && "reason" in found ? this.reportUnread(path, found, at) : found;
  }

  private resolve(written: string, from: string): string | Unread {
    const { resolveInclude = joinInclude } = this.options;
    return answerOf("resolveInclude", () => resolveInclude(written, from));
  }

  private read(path: string): string | Unread {
    const { readInclude } = this.options;
    if (readInclude) return answerOf("readInclude", () => readInclude(path));
    const help = "pass the option `readInclude`, a function from a path to the text of that file";
    return { reason: "the API reads no file by itself", help };
  }

  private parse(included: SourceText, at: Span): LexiconFile | undefined {
    this.characters += included.text.length;
    const words = this.isTooLarge ? [] : this.wordsOf(included.text);
    if (this.isTooLarge) return this.reportSize(included.fileName, at);
    const start = this.source.include(included, at);
    const own = new Problems(included);
    const tree = parse(included, () => words, own, this.chain.length);
    this.problems.adopt(own, start);
    return tree && this.follow(included.fileName, moved(tree, start));
  }

  /** False if the name is not known, or cannot be used. */
  private addName({ includes }: LexiconFile, included: LexiconFile, at: Span): boolean {
    const name = included.tree.heading?.name.text;
    if (name === undefined) return false;
    const rival = includes.get(keyOf(name)) ?? included;
    if (rival === included && !isCharacterPackage(name)) return Boolean(includes.set(keyOf(name), included));
    const holder = rival === included ? "a package of characters" : `the one in ${rival.path}`;
    const message = `the lexicon in ${included.path} is called ${name}, and so is ${holder}`;
    this.problems.error("include-name", at, message, "give it another name, after `lexicon` and after `end`");
    return false;
  }

  private reportUnread(path: string, { reason, help }: Unread, at: Span): undefined {
    this.problems.error("unread-include", at, `cannot include ${abridged(path, 300)}: ${reason}`, help);
  }

  private reportCycle(path: string, at: Span): undefined {
    const cycle = [...this.chain.slice(this.chain.indexOf(path)), path];
    const shown = cycle.length > 7 ? [...cycle.slice(0, 3), "...", ...cycle.slice(-3)] : cycle;
    const [message, help] =
      cycle.length === 2
        ? ["this file includes itself", "its own patterns need no prefix, so take the pragma away"]
        : [
            `the includes form a cycle: ${shown.join(" -> ")}`,
            "move the patterns that they share into a file of their own",
          ];
    this.problems.error("include-cycle", at, message, help);
  }

  private reportSize(path: string, at: Span): undefined {
    const limit =
      this.words > MAX_LEXEMES
        ? `${grouped(MAX_LEXEMES)} words and signs`
        : `${grouped(MAX_LEXICON_LENGTH)} characters`;
    this.problems.error(
      "limit",
      at,
      `with ${path}, the files together are larger than the limit of ${limit}`,
    );
  }
}

interface Unread {
  readonly reason: string;
  readonly help?: string;
}

/** What one of the caller's functions gives. Its errors may come from another realm. */
function answerOf(name: keyof IncludeOptions, ask: () => unknown): string | Unread {
  let answer: unknown;
  try {
    answer = ask();
  } catch (error) {
    return { reason: String((error as Error | undefined)?.message ?? error) };
  }
  if (typeof answer === "string") return answer;
  return answer === undefined || answer === null
    ? { reason: "there is no such file", help: "the path starts from the folder of the including file" }
    : { reason: `\`${name}\` must return a string, and not a buffer or a promise` };
}

/** A copy of a tree, in which every span has moved on by `distance`. */
function moved<Node>(node: Node, distance: number): Node {
  if (typeof node !== "object" || node === null) return node;
  if (Array.isArray(node)) return node.map((it: unknown) => moved(it, distance)) as Node;
  const copy: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(node))
    copy[key] = key === "start" || key === "end" ? (value as number) + distance : moved(value, distance);
  return copy as Node;
}
