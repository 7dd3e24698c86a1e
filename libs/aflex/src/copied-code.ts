import type { AflexAction, AflexCode, AflexFile } from "@lexgen/model";
import { type Problems, type SourceText, utf8Bytes } from "@lexgen/source";
import { actionWords } from "./action-words";
import { BLOCKS } from "./options";
import type { Directive, Excerpt, LexFile } from "./tree";

type Sections = Pick<
  AflexFile,
  | "stem"
  | "unit"
  | "unitSpan"
  | "yydecl"
  | "yyvar"
  | "blocks"
  | "definitionsCode"
  | "rulesCode"
  | "beforeYylex"
  | "afterYylex"
>;

const TAB = 8;

/** The shape of each directive's value, and an example. */
const VALUES = new Map<string, [shape: RegExp, example: string]>([
  ["unit", [/^[a-z_][\w-]*(\.[a-z_][\w-]*)*$/i, "Parser.Lexer"]],
  ["yyvar", [/^[a-z]\w*$/i, "Context"]],
  ["yydecl", [/^function\s+[a-z]/i, "function YYLex return Token"]],
]);

/** The code of a file, as the bytes that a scanner must hold. */
export class CopiedCode {
  constructor(
    private readonly file: LexFile,
    private readonly source: SourceText,
    private readonly isUtf8: boolean,
    private readonly problems: Problems,
  ) {}

  bytes(text: string): string {
    return this.isUtf8 ? utf8Bytes(text) : text;
  }

  action(action: Excerpt): AflexAction {
    let text = "";
    let isEmpty = true;
    for (const word of actionWords(action.text, 0, this.file.dialect)) {
      if (word.text === "{" || word.text === "}") text += `${action.text.slice(text.length, word.start)} `;
      else if (word.text !== "\n" && word.text !== ";") isEmpty = false;
    }
    text += action.text.slice(text.length);
    // C's empty action, which Ada does not allow even after a `null;`.
    if (isEmpty) text = text.replace(/^\s*;/, (empty) => empty.replace(";", " "));
    const { line, column } = this.source.positionOf(action.start);
    const before = [...this.source.lineText(line).slice(0, column - 1)];
    const indent = before.reduce(
      (width, character) => width + (character === "\t" ? TAB - (width % TAB) : 1),
      0,
    );
    return { ...this.code({ ...action, text }), indent, isEmpty };
  }

  sections(): Sections {
    const { file } = this;
    const [unit, yydecl, yyvar] = ["unit", "yydecl", "yyvar"].map(
      (name) => this.directives(name).at(-1)?.value,
    );
    const baseName = this.source.fileName.replace(/^.*[/\\]/s, "");
    const stem = /^<.*>$/.test(baseName) ? "aflex_yy" : baseName.replace(/(?<=.)\.[^.]*$/s, "");
    const blocks = BLOCKS.map((name) => [name, this.directives(name).map(({ value }) => this.code(value))]);
    const firstRule = file.rules[0]?.start ?? Infinity;
    return {
      stem,
      unit: unit?.text ?? stem.replaceAll("-", "."),
      unitSpan: unit,
      yydecl: yydecl && this.code(yydecl),
      yyvar: yyvar && this.code(yyvar),
      blocks: Object.fromEntries(blocks) as Sections["blocks"],
      definitionsCode: this.lines(file.definitionsCode, 0, file.rulesMark.start),
      rulesCode: this.lines(file.rulesCode, file.rulesMark.end, firstRule),
      ...this.userCode(),
    };
  }

  private directives(wanted: string): Directive[] {
    const found = this.file.directives.filter(({ name }) => name === wanted);
    const [shape, example] = VALUES.get(wanted) ?? [];
    for (const directive of found) {
      if (shape && !shape.test(directive.value.text))
        this.problems.error(
          "syntax",
          directive,
          `\`%${wanted}\` needs ${wanted === "yydecl" ? "the heading of a function" : "an Ada name"}`,
          `write it as in \`%${wanted} ${example}\``,
        );
    }
    return found;
  }

  /** Code and comments between two offsets. A `#` comment becomes one of Ada's. */
  private lines(code: readonly Excerpt[], from: number, to: number): AflexCode[] {
    const comments = this.file.comments.map((it) =>
      it.text.startsWith("#") ? { ...it, text: `--${it.text}` } : it,
    );
    return [...code, ...comments]
      .filter(({ start }) => start >= from && start < to)
      .sort((a, b) => a.start - b.start)
      .map((line) => this.code(line));
  }

  private userCode(): Pick<Sections, "beforeYylex" | "afterYylex"> {
    const { length } = this.source.text;
    const { start, text } = this.file.userCode ?? { start: length, text: "" };
    const part = (from: number, to = text.length): AflexCode => {
      const lines = text.slice(from, to);
      return this.code({
        start: start + from,
        end: start + to,
        text: lines === "" || lines.endsWith("\n") ? lines : `${lines}\n`,
      });
    };
    const [mark, second] = this.file.dialect === "aflex" ? text.matchAll(/(?<![^\n])##[^\n]*\n?/g) : [];
    if (!mark) return { beforeYylex: part(0) };
    if (second) {
      const span = { start: start + second.index, end: start + second.index + 2 };
      this.problems.warning(
        "second-mark",
        span,
        "all that follows a second `##` is left out, as aflex leaves it out",
        "remove this line to keep the rest",
      );
    }
    return { beforeYylex: part(0, mark.index), afterYylex: part(mark.index + mark[0].length, second?.index) };
  }

  private code({ start, end, text }: Excerpt): AflexCode {
    return { text: this.bytes(text), line: this.source.positionOf(start).line, span: { start, end } };
  }
}
