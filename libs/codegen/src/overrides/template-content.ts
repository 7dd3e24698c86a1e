import { parseTemplate } from "../render/compiling";
import { type CodeLanguage, type CodeWord, CUTTERS } from "./code-words";

/** Stands for a tag while the text around it is cut into words. It is a letter, so that `a / b` stays a quotient. */
const TAG = "\u1d57";

/** The members of Handlebars' nodes that bear on what a tag does. */
interface Tag {
  readonly type: string;
  readonly loc: hbs.AST.SourceLocation;
  readonly original?: unknown;
  readonly parts?: readonly string[];
  readonly path?: Tag;
  readonly name?: Tag;
  readonly params?: readonly Tag[];
  readonly hash?: { readonly pairs: readonly { key: string; value: Tag }[] };
  readonly program?: hbs.AST.Program;
  readonly inverse?: hbs.AST.Program;
}

/** What a template says, without its comments: neither those of Handlebars, nor those of the code that it writes. */
export class TemplateContent {
  /** The members of the data, the helpers and the partials that its tags name. */
  readonly names = new Set<string>();
  readonly partials = new Set<string>();
  /** The code that it writes, word by word. A string is one word, with its quotes. */
  readonly words: string[] = [];
  /** The same for two templates that differ only in comments and in the amount of blank space. */
  readonly fingerprint: string;
  /** Whether it ends within a line comment, which would swallow the code that follows. */
  endsInComment = false;

  constructor(
    name: string,
    source: string,
    private readonly language: CodeLanguage,
  ) {
    this.fingerprint = digest(this.readProgram(parseTemplate(name, source)));
  }

  private readProgram(program: hbs.AST.Program | undefined): string {
    const nodes = (program?.body ?? []).filter(({ type }) => type !== "CommentStatement") as Tag[];
    const tags: (Tag | undefined)[] = [];
    const text = nodes.map((node) => {
      const piece = node.type === "ContentStatement" ? String(node.original) : TAG;
      for (let marks = piece.split(TAG).length; marks > 1; marks--)
        tags.push(node.type === "ContentStatement" ? undefined : node);
      return piece;
    });
    let next = 0;
    const words = CUTTERS[this.language](text.join(""));
    const pieces = words.map((word) => {
      const [first = "", ...rest] = word.text.split(TAG);
      const inside = tags.slice(next, (next += rest.length));
      const escaping = isLineComment(word) ? inside.filter((tag) => tag && mayEndLine(tag)) : [];
      if (word.isComment) return ` ${escaping.map((tag) => this.readTag(tag!)).join("")}`;
      if (!word.text.trim()) return " ";
      this.words.push(...[first, ...rest].filter(Boolean));
      return first + rest.map((after, at) => (inside[at] ? this.readTag(inside[at]) : TAG) + after).join("");
    });
    this.endsInComment = isLineComment(words.at(-1));
    // Blanks in a string are part of a longer piece, and so they are kept.
    const spaced = pieces.filter((piece, at) => piece !== " " || pieces[at - 1] !== " ");
    return `${program?.blockParams ?? ""}|${spaced.join("").trim()}`;
  }

  private readTag(tag: Tag): string {
    const { type, original, parts = [], path, name, params = [], hash, program, inverse } = tag;
    for (const part of type === "StringLiteral" ? [String(original)] : parts) this.names.add(part);
    if (name?.original !== undefined) this.partials.add(String(name.original));
    const inner = [path ?? name ?? [], params].flat().map((it) => this.readTag(it));
    const pairs = hash?.pairs.map(({ key, value }) => `${key}=${this.readTag(value)}`) ?? [];
    const blocks = [program, inverse].map((it) => (it ? this.readProgram(it) : ""));
    return `\0${[type, JSON.stringify(original), ...inner, ...pairs, ...blocks].join("\x01")}\x02`;
  }
}

function isLineComment(word: CodeWord | undefined): boolean {
  return !!word?.isComment && !word.text.startsWith("/*");
}

/** Whether a tag that starts in a line comment may write code after it. */
function mayEndLine({ type, loc }: Tag): boolean {
  return type === "PartialStatement" || loc.end.line > loc.start.line;
}

/** 64-bit FNV-1a, over code units. */
function digest(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (let at = 0; at < text.length; at++)
    hash = BigInt.asUintN(64, (hash ^ BigInt(text.charCodeAt(at))) * 0x100000001b3n);
  return hash.toString(16);
}
