import type { DialectOf } from "./tree";

const LEX_ENDING = /\.(l|ll|lex|flex|aflex)$/i;

/** Which reader a file is for. A lexicon stays one whatever it is called. */
export function languageOf(fileName: string, text: string): "lexicon" | "aflex" {
  if (/\.lexicon$/i.test(fileName)) return "lexicon";
  const mark = text.search(/^\ufeff?%%/m);
  if (mark < 0 && !LEX_ENDING.test(fileName)) return "lexicon";
  const heading = /(?:^|[\s;\ufeff])lexicon\s+[\w.]+\s+is\s/i.exec(
    text.replace(/--.*/g, (it) => " ".repeat(it.length)),
  );
  return heading && (mark < 0 || heading.index < mark) ? "lexicon" : "aflex";
}

const ADA_SIGNS = [
  /^[ \t]*--\s/m,
  /\w ?:= ?\w/,
  /\bENTER ?\(/i,
  /^%(unit|yy)/m,
  /\b(null|end if);/,
  /^with [\w.]+[;,]/m,
];
const C_SIGNS = [
  /^%(top)?\{/m,
  /^# ?(include|define)\b/m,
  /(^|[ \t{;])\/\*\s/m,
  /\bBEGIN(\(| \(| \w+;)/,
  /\b(f?printf|putchar|atoi|strdup|yyterminate|main) ?\((?!\w+ :)/,
  /\byyleng\b|\byytext\[|\*yytext\b|\byylval(\.\w+)? = |\w\+\+;|\+\+\w+;/,
  /\[:[a-z]+:\]/,
  /^<(\*>|[\w,]+>\{[ \t]*$)/m,
  /^%option.*\b(nodefault|8bit|stack|prefix|outfile|bison-\w+|never-interactive)\b/m,
];

/** Only aflex has a `##` line in the last section, or `--` among the definitions. Failing those, the code decides. */
export const dialectOf: DialectOf = (text) => {
  const count = (signs: readonly RegExp[]): number => signs.filter((sign) => sign.test(text)).length;
  const [definitions = "", , ...rest] = text.split(/^%%/m);
  const hasAdaComments = /^--/m.test(definitions) && !/^[ \t]*(\/\*|%(top)?\{)/m.test(definitions);
  if (hasAdaComments || rest.some((code) => /^##/m.test(code))) return "aflex";
  return count(C_SIGNS) > count(ADA_SIGNS) ? "flex" : "aflex";
};
