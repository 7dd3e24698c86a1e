// What shows that code is not in the language that it was cut into words as.
import { actionWords } from "../action-words";
import type { Dialect, Excerpt } from "../tree";

/** `what` completes "it has". */
export interface Sign {
  readonly what: string;
  readonly start: number;
  readonly end: number;
}

/** Where a few words stand, and what they spell with one blank for each gap between them. */
interface Phrase {
  readonly spelling: string;
  readonly startsStatement: boolean;
  readonly startsLine: boolean;
}

type Test = (phrase: Phrase) => boolean;

const anywhere =
  (shape: RegExp): Test =>
  ({ spelling }) =>
    shape.test(spelling);
const statement =
  (shape: RegExp): Test =>
  ({ spelling, startsStatement }) =>
    startsStatement && shape.test(spelling);
const line =
  (shape: RegExp): Test =>
  ({ spelling, startsLine }) =>
    startsLine && shape.test(spelling);

const PHRASE_LENGTH = 6;
/** This much of a long piece of code shows its language, and editors ask at every key. */
const SAMPLE_LENGTH = 4000;

const NOT_IN: Readonly<Record<Dialect, Readonly<Record<string, Test>>>> = {
  aflex: {
    "a comment of C's": anywhere(/^\/[*/]/),
    "an operator of C's": anywhere(/^(==|!=|\+\+|[-+|&]=|->|&&|\|\|)/),
    "an assignment with `=`": statement(/^\*?\w+(\.\w+)* ?=[^=>]/),
    "a call with `()`": anywhere(/^\w+ ?\( ?\)/),
    "an index in brackets": anywhere(/^\w+\[/),
    "a character of C's": anywhere(/^'\\\w+'/),
    "`BEGIN` and a start condition": anywhere(/^BEGIN( ?\(| \w+ ?;(?! ?(END|end)\b))/),
    "a name of flex's or of C's": anywhere(
      /^(yyleng|yyterminate|yyextra|yy_push_state|f?printf|putchar|atoi|strdup)\b/,
    ),
    "`*yytext`": anywhere(/^(return|\(|,) ?\*yytext\b/),
    "an `if` with no `then`": statement(/^if ?\(\w+\) ?(return\b|\{)/),
    "a line for C's preprocessor": line(/^# ?(include|define|ifdef|ifndef)\b/),
    "a declaration of C's": line(/^(int|void|char|static|extern|unsigned|struct) [\w*]/),
  },
  flex: {
    "an assignment with `:=`": anywhere(/^:=/),
    "an arrow `=>`": anywhere(/^=>/),
    "a comment of Ada's": statement(/^--(-| \w+ \w| \w+$| ?$| \w+[.:,]( |$))/),
    "the statement `null;`": statement(/^null ?;/i),
    "an `end` of Ada's": statement(/^end (if|loop|case) ?;/i),
    "`ENTER` and a start condition": statement(/^enter ?\( ?\w+ ?\)/i),
    "a `raise`": statement(/^raise \w/i),
    "a clause of Ada's": statement(/^(with|use) \w+ ?[.,;]/i),
    "a unit of Ada's": statement(/^(package|procedure) \w/i),
  },
};

/** The signs that `code` is not Ada, for aflex, or not C, for flex. Its strings and comments hold none. */
export function signsAgainst(dialect: Dialect, code: Excerpt): Sign[] {
  const words = [...actionWords(code.text.slice(0, SAMPLE_LENGTH), 0, dialect)];
  const tests = Object.entries(NOT_IN[dialect]);
  const signs = new Map<string, Sign>();
  let startsStatement = true;
  words.forEach((word, at) => {
    if (word.text === "\n") return;
    const phrase = {
      spelling: spell(words.slice(at, at + PHRASE_LENGTH)),
      startsStatement,
      startsLine: at === 0 || words[at - 1]!.text === "\n",
    };
    for (const [what, holds] of tests)
      if (!signs.has(what) && holds(phrase))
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
