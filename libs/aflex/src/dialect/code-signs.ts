// What shows that code is not in the language that it was cut into words as.
import type { Span } from "@lexgen/source";
import { actionWords } from "../action-words";
import type { Dialect, Excerpt } from "../tree";

/** `what` completes "it has". */
export interface Sign extends Span {
  readonly what: string;
}

/** What a few words spell, with one blank for each gap between them; and what they must start, if anything. */
type Phrase = readonly [shape: RegExp, starts?: "statement" | "line"];

const PHRASE_LENGTH = 6;
/** This much of a long piece of code shows its language, and editors ask at every key. */
const SAMPLE_LENGTH = 4000;

const NOT_IN: Readonly<Record<Dialect, Readonly<Record<string, Phrase>>>> = {
  aflex: {
    "a comment of C's": [/^\/[*/]/],
    "an operator of C's": [/^(==|!=|\+\+|[-+|&]=|->|&&|\|\|)/],
    "an assignment with `=`": [/^\*?\w+(\.\w+)* ?=[^=>]/, "statement"],
    "a call with `()`": [/^\w+ ?\( ?\)/],
    "an index in brackets": [/^\w+\[/],
    "a character of C's": [/^'\\\w+'/],
    "`BEGIN` and a start condition": [/^BEGIN( ?\(| \w+ ?;(?! ?(END|end)\b))/],
    "a name of flex's or of C's": [
      /^(yyleng|yyterminate|yyextra|yy_push_state|f?printf|putchar|atoi|strdup)\b/,
    ],
    "`*yytext`": [/^(return|\(|,) ?\*yytext\b/],
    "an `if` with no `then`": [/^if ?\(\w+\) ?(return\b|\{)/, "statement"],
    "a line for C's preprocessor": [/^# ?(include|define|ifdef|ifndef)\b/, "line"],
    "a declaration of C's": [/^(int|void|char|static|extern|unsigned|struct) [\w*]/, "line"],
  },
  flex: {
    "an assignment with `:=`": [/^:=/],
    "an arrow `=>`": [/^=>/],
    "a comment of Ada's": [/^--(-| \w+ \w| \w+$| ?$| \w+[.:,]( |$))/, "statement"],
    "the statement `null;`": [/^null ?;/i, "statement"],
    "an `end` of Ada's": [/^end (if|loop|case) ?;/i, "statement"],
    "`ENTER` and a start condition": [/^enter ?\( ?\w+ ?\)/i, "statement"],
    "a `raise`": [/^raise \w/i, "statement"],
    "a clause of Ada's": [/^(with|use) \w+ ?[.,;]/i, "statement"],
    "a unit of Ada's": [/^(package|procedure) \w/i, "statement"],
  },
};

/** The signs that `code` is not Ada, for aflex, or not C, for flex. Its strings and comments hold none. */
export function signsAgainst(dialect: Dialect, code: Excerpt): Sign[] {
  const words = [...actionWords(code.text.slice(0, SAMPLE_LENGTH), 0, dialect)];
  const phrases = Object.entries(NOT_IN[dialect]);
  const signs = new Map<string, Sign>();
  let startsStatement = true;
  words.forEach((word, at) => {
    if (word.text === "\n") return;
    const spelling = spell(words.slice(at, at + PHRASE_LENGTH));
    const starts = { statement: startsStatement, line: at === 0 || words[at - 1]!.text === "\n" };
    for (const [what, [shape, place]] of phrases)
      if (!signs.has(what) && (!place || starts[place]) && shape.test(spelling))
        signs.set(what, { what, start: code.start + word.start, end: code.start + word.end });
    startsStatement = /^[;{}]$/.test(word.text);
  });
  return [...signs.values()];
}

/** Up to the end of the line. Only the start of a long word can matter. */
function spell(words: readonly Excerpt[]): string {
  let spelling = "";
  for (const [at, { text, start }] of words.entries()) {
    if (text === "\n") break;
    spelling += (at > 0 && words[at - 1]!.end < start ? " " : "") + text.slice(0, 40);
  }
  return spelling;
}

/** A `--` that steps a variable down, and would hide the rest of the action from Ada. */
export function decrementIn(action: Excerpt): Sign[] {
  const words = [...actionWords(action.text, 0, "flex")];
  const joins = (at: number, shape: RegExp): boolean =>
    shape.test(words[at]?.text ?? "") && words[at - 1]?.end === words[at]!.start;
  const at = words.findIndex(({ text }, index) => text === "-" && joins(index + 1, /^-$/));
  if (at < 0) return [];
  const isAfterVariable =
    joins(at, /^-$/) && /^[\w)\]]/.test(words[at - 1]!.text) && /^[;),]$/.test(words[at + 2]?.text ?? "");
  const isBeforeVariable = joins(at + 2, /^[a-z_]/i) && /^[;)[=<>!]$/.test(words[at + 3]?.text ?? "");
  const start = action.start + words[at]!.start;
  return isAfterVariable || isBeforeVariable ? [{ what: "C's operator `--`", start, end: start + 2 }] : [];
}
