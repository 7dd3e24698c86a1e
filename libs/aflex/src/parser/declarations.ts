// The lines before the first `%%`.
import { suggestion } from "@lexgen/source";
import { AFLEX_DIRECTIVES, BLOCKS, LINE_DIRECTIVES } from "../options";
import type { Excerpt, Option } from "../tree";
import { readCodeBlock, readIndented, takeUpTo } from "./code-blocks";
import type { Cursor } from "./cursor";
import { PatternLexer } from "./pattern-lexer";

const NAME = /[a-z_][\w-]*/iy;
const CONDITION = /[^\s,]+/y;
const OPTION = /[^\s=]+(?:[ \t]*=[ \t]*(?:"[^"\n]*"|\S*))?|=/y;

export function readDeclaration(cursor: Cursor): void {
  const start = cursor.at;
  if (cursor.skipBlanks()) return readIndented(cursor, start);
  if (cursor.reachesLineEnd()) return;
  if (cursor.peek(/#/y)) readHashLine(cursor);
  else if (cursor.peek(/%(top[ \t]*)?\{/iy)) readCodeBlock(cursor, false);
  else if (cursor.peek(/%/y)) (cursor.isFlex ? readFlexDirective : readAflexDirective)(cursor);
  else if (cursor.peek(NAME)) readDefinition(cursor);
  else {
    const line = cursor.takeRestOfLine();
    cursor.strays.push(line);
    const help = "a definition is a name and a pattern; rules come after a line `%%`";
    cursor.problems.error("syntax", line, "this is no definition, `%` line or comment", help);
  }
}

/** A comment to aflex. flex has only `#line`, which renumbers the lines in its own messages. */
function readHashLine(cursor: Cursor): void {
  const line = cursor.takeRestOfLine();
  cursor.comments.push(line);
  if (!/^#[ \t]*line[ \t]/i.test(line.text))
    cursor.tolerate(line, "a `#` line here", "it is read as a comment; C goes between `%{` and `%}`");
}

function readDefinition(cursor: Cursor): void {
  const name = cursor.take(NAME, "Name")!;
  cursor.skipBlanks();
  if (cursor.peek(/\n|$/y))
    cursor.faults.add(
      "syntax",
      name,
      `${name.text} has no pattern`,
      "write it after the name, on the same line",
    );
  new PatternLexer(cursor, name).read();
  if (cursor.reachesLineEnd()) return;
  const help = 'for a blank, write `" "`; a rule with an action belongs after the line `%%`';
  cursor.faults.add(
    "syntax",
    cursor.takeRestOfLine(),
    "the pattern ends at the blank before this text",
    help,
  );
}

function readFlexDirective(cursor: Cursor): void {
  // Any word that starts with s or x declares start conditions.
  const conditions = cursor.take(/%[sx](?:[a-z_][\w-]*)?/iy);
  if (conditions)
    return readWords(cursor, /^%x/i.test(conditions.text) ? "Exclusive" : "Inclusive", conditions);
  const mark = cursor.take(/%[a-z]*/iy)!;
  const name = mark.text.slice(1).toLowerCase();
  if (name === "option") return readWords(cursor, "Option_Mark", mark);
  const line = cursor.excerpt(mark.start, cursor.takeRestOfLine().end);
  // These choose the type of yytext, or size the tables of the first lex.
  if (/^%(array|pointer|[aceknopr][ \t]*\d*$)/i.test(line.text)) cursor.comments.push(line);
  else if (/^%[aceknopr][ \t]/i.test(line.text)) {
    const message = `flex takes \`${mark.text}\` for the size of a table, and passes this line over`;
    cursor.problems.warning("unknown-directive", line, message, name === "o" ? "write `%option`" : undefined);
  } else refuseDirective(cursor, mark, line, ["option", "top", "array", "pointer"]);
}

function readAflexDirective(cursor: Cursor): void {
  const { problems } = cursor;
  const mark = cursor.take(/%[a-z]*/iy)!;
  const name = mark.text.slice(1).toLowerCase();
  const addDirective = (value: Excerpt): void => {
    cursor.add("Directive", mark);
    cursor.add("Value", value);
    cursor.directives.push({ start: mark.start, end: value.end, name: name === "u" ? "unit" : name, value });
  };
  cursor.skipBlanks();
  if (/^(s|start|state|x)$/.test(name)) readWords(cursor, name === "x" ? "Exclusive" : "Inclusive", mark);
  else if (/^o(ption)?$/.test(name)) readWords(cursor, "Option_Mark", mark);
  else if (name === "u" || LINE_DIRECTIVES.includes(name)) {
    addDirective(name === "yydecl" ? cursor.takeRestOfLine() : cursor.take(/\S*/y)!);
    cursor.expectLineEnd(`\`${mark.text}\` takes one name`);
  } else if (BLOCKS.some((block) => block === name)) {
    const opener = cursor.take(/\{/y);
    if (!opener) return problems.error("syntax", mark, `\`${mark.text}\` needs a \`{\` on its line`);
    const inside = takeUpTo(cursor, opener, "}");
    if (!inside) return;
    addDirective(cursor.excerpt(inside.start, inside.end));
    cursor.expectLineEnd("a block ends at its first `}`");
  } else if (!/^([aeknoprt]|array|pointer)$/.test(name)) {
    // Those that are passed over size the tables of the first lex.
    refuseDirective(cursor, mark, mark, ["start", "option", ...AFLEX_DIRECTIVES]);
    const opener = cursor.take(/\{/y);
    if (opener) takeUpTo(cursor, opener, "}");
  }
}

function refuseDirective(cursor: Cursor, mark: Excerpt, line: Excerpt, known: readonly string[]): void {
  cursor.strays.push(line);
  const help = suggestion(mark.text.slice(1).toLowerCase(), known, "%");
  cursor.problems.error("unknown-directive", mark, `there is no \`${mark.text}\``, help);
}

function readWords(cursor: Cursor, kind: string, mark: Excerpt): void {
  cursor.add(kind, mark);
  if (cursor.reachesLineEnd())
    cursor.problems.error("syntax", mark, `\`${mark.text}\` needs a name after it`);
  while (!cursor.reachesLineEnd()) {
    const word = cursor.take(kind === "Option_Mark" ? OPTION : CONDITION, "Word");
    if (!word) cursor.at++;
    else if (kind === "Option_Mark") cursor.options.push(optionOf(word));
    else cursor.conditions.push({ name: word, isExclusive: kind === "Exclusive" });
  }
}

function optionOf({ start, end, text }: Excerpt): Option {
  const [name, value] = text.split(/=(.*)/s).map((part) => part.trim());
  return { start, end, name: name!, value: value?.replace(/^"(.*)"$/, "$1") };
}
