// Tells what each word of a `.l` file is.
import type { Dialect } from "@lexgen/aflex";
import { actionWords, dialectOf, lexemesOf } from "@lexgen/aflex/words";
import type { Lexeme, SourceText } from "@lexgen/source";
import { naming, type Role, type Word } from "./word";

const ROLES: readonly (readonly [kinds: RegExp, role: Role])[] = [
  [/^(Comment|Remark)$/, "comment"],
  [/^(Section_Mark|Option_Mark|Inclusive|Exclusive|Directive|End_Of_File)$/, "keyword"],
  [/^(Quoted|Class|Plain|Dot)$/, "literal"],
  [/^Word$/, "builtIn"],
  [/./, "operator"],
];

/** What stands before a start condition in code. */
export const BEFORE_CONDITION = {
  aflex: /(?<![\w.])(ENTER\s*\(|YY_START\s*\/?=)\s*$/i,
  flex: /\b(BEGIN\s*\(|BEGIN\s|yy_push_state\s*\(|(YY_START|YYSTATE)\s*[=!]=)\s*$/,
};

const IN_PATTERN =
  /^(Line_Start|Line_End|Repeat|Class|Class_Operator|Open|Close|Quoted|Reference|Brace|Dot|Bar|Slash|Plain|Gap|Remark)$/;

export function isInPattern({ kind }: Word): boolean {
  return IN_PATTERN.test(kind);
}

export function aflexWords(source: SourceText): { dialect: Dialect; words: Word[] } {
  const dialect = dialectOf(source);
  const lexemes = lexemesOf(source, dialect);
  let declaresConditions = false;
  let codeEnd = 0;
  const words = lexemes.flatMap((lexeme, at): Word[] => {
    const { kind, start, end } = lexeme;
    if (kind !== "Word" && kind !== "Comment") declaresConditions = /^(In|Ex)clusive$/.test(kind);
    if (kind === "Pattern_Start" && lexemes[at + 1]?.kind === "Pattern_End")
      return namesInFaultyPattern(source.text, start, lexemes[at + 1]!.end);
    // A comment at the front of a line of code is a part of that code too.
    if (start === end || start < codeEnd) return [];
    if (kind === "Gap") return [lexeme];
    if (kind === "Name") return [{ ...lexeme, ...naming("pattern", true) }];
    if (kind === "Reference") return reference(lexeme.text, start);
    if (kind === "Word" && declaresConditions) return [{ ...lexeme, ...naming("mode", true) }];
    if (kind === "Condition" && lexeme.text !== "*") return [{ ...lexeme, ...naming("mode") }];
    if (!/^(Action|Code|User_Code|Value)$/.test(kind))
      return [{ ...lexeme, role: ROLES.find(([kinds]) => kinds.test(kind))![1] }];
    codeEnd = end;
    return codeWords(lexeme, dialect);
  });
  return { dialect, words };
}

function reference(text: string, start: number): Word[] {
  const end = start + text.length;
  return [
    { kind: "Brace", text: "{", start, end: start + 1, role: "operator" },
    { kind: "Reference", text: text.slice(1, -1), start: start + 1, end: end - 1, ...naming("pattern") },
    { kind: "Brace", text: "}", start: end - 1, end, role: "operator" },
  ];
}

/** The lexer gives no lexeme for a pattern that it cannot read to its end. */
function namesInFaultyPattern(text: string, start: number, end: number): Word[] {
  const parts = text
    .slice(start, end)
    .matchAll(/\\.|"(?:\\.|[^"\\])*"?|\[(?:\\.|[^\]\\])*\]?|\{[a-z_][\w-]*\}/gi);
  return [...parts].flatMap(({ 0: part, index }) => (part[0] === "{" ? reference(part, start + index) : []));
}

/** Code stays in one piece, but for the start conditions that it names. */
function codeWords({ text, start }: Lexeme, dialect: Dialect): Word[] {
  const words: Word[] = [];
  let from = 0;
  const add = (to: number, meaning: Partial<Word>): void => {
    const span = { start: start + from, end: start + to };
    if (to > from) words.push({ ...span, kind: "Copied", text: text.slice(from, to), ...meaning });
    from = to;
  };
  const code = { role: "code", isCopied: true } as const;
  // The last words, so that no comment stands among them.
  let before = "";
  for (const word of actionWords(text, 0, dialect)) {
    const isName = /^[a-z_]/i.test(word.text);
    if (isName && BEFORE_CONDITION[dialect].test(before)) {
      add(word.start, code);
      add(word.end, naming("mode"));
    }
    before = `${before.slice(-80)}${word.text}${isName ? " " : ""}`;
  }
  add(text.length, code);
  return words;
}
