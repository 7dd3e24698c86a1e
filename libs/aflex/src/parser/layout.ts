// The lexer of `.l` files, line by line. Lines that it cannot make out are reported here, and give no lexemes.
import { abridged, MAX_NESTING, type Span, suggestion } from "@lexgen/source";
import { actionWords } from "../action-words";
import { BLOCKS } from "../options";
import type { Excerpt } from "../tree";
import type { Cursor } from "./cursor";
import { PatternLexer } from "./pattern-lexer";

const NAME = /[a-z_][\w-]*/iy;
const LINE_DIRECTIVES = ["unit", "yydecl", "yyvar"];
const FOR_FLEX = "if this is a flex file, `lexgen convert` turns it into a lexicon";

/** False when the file has no rules section. */
export function readLayout(cursor: Cursor): boolean {
  for (; !cursor.take(/%%/y, "Section_Mark"); cursor.nextLine()) {
    if (cursor.isAtEnd) return false;
    readDeclaration(cursor);
  }
  cursor.nextLine();
  new RulesReader(cursor).read();
  if (cursor.take(/%%[^\n]*\n?/y)) cursor.add("User_Code", { start: cursor.at, end: cursor.text.length });
  return true;
}

function readDeclaration(cursor: Cursor): void {
  const start = cursor.at;
  const isIndented = cursor.skipBlanks();
  if (cursor.reachesLineEnd()) return;
  if (isIndented) cursor.add("Code", { start, end: cursor.takeRestOfLine().end });
  else if (cursor.peek(/#/y)) cursor.comments.push(cursor.takeRestOfLine());
  else if (cursor.peek(/%(top[ \t]*)?\{/y)) readCodeBlock(cursor);
  else if (cursor.peek(/%/y)) readDirective(cursor);
  else if (cursor.take(NAME, "Name")) readDefinition(cursor);
  else {
    const help = "a definition is a name and a pattern; rules come after a line `%%`";
    cursor.problems.error(
      "syntax",
      cursor.takeRestOfLine(),
      "this is no definition, `%` line or comment",
      help,
    );
  }
}

function readDefinition(cursor: Cursor): void {
  const name = cursor.lexemes.at(-1)!;
  cursor.skipBlanks();
  if (cursor.peek(/\n|$/y))
    cursor.faults.add(
      "syntax",
      name,
      `${name.text} has no pattern`,
      "write it after the name, on the same line",
    );
  new PatternLexer(cursor, cursor.isFlex).read();
  if (cursor.reachesLineEnd()) return;
  const help = 'for a blank, write `" "`; a rule with an action belongs after the line `%%`';
  cursor.faults.add(
    "syntax",
    cursor.takeRestOfLine(),
    "the pattern ends at the blank before this text",
    help,
  );
}

function readCodeBlock(cursor: Cursor): void {
  const mark = cursor.take(/%(top[ \t]*)?\{/y)!;
  const closer = mark.text === "%{" ? "%}" : "\n}";
  if (!cursor.isFlex)
    cursor.problems.error(
      "syntax",
      mark,
      `aflex has no \`${mark.text}\` blocks`,
      `Ada goes after the second \`%%\`; ${FOR_FLEX}`,
    );
  const inside = takeUpTo(cursor, mark, closer);
  if (inside) cursor.add("Code", inside);
}

/** What stands before `closer`, which is passed too. */
function takeUpTo(cursor: Cursor, opener: Excerpt, closer: string): Span | undefined {
  const inside = {
    start: cursor.at,
    end: cursor.problems.isFlooded ? -1 : cursor.text.indexOf(closer, cursor.at),
  };
  if (inside.end < 0) {
    cursor.problems.error("unclosed", opener, `this \`${opener.text}\` has no \`${closer.trim()}\``);
    return undefined;
  }
  cursor.at = inside.end + closer.length;
  return inside;
}

function readDirective(cursor: Cursor): void {
  const { problems } = cursor;
  const mark = cursor.take(/%[a-z]*/iy)!;
  const name = mark.text.slice(1).toLowerCase();
  cursor.skipBlanks();
  if (/^(s|start|state|x)$/.test(name))
    readWords(cursor, name === "x" ? "Exclusive" : "Inclusive", mark, /[^\s,]+/y);
  else if (/^o(ption)?$/.test(name))
    readWords(cursor, "Option_Mark", mark, /[^\s=]+(?:[ \t]*=[ \t]*(?:"[^"\n]*"|\S*))?|=/y);
  else if (name === "u" || LINE_DIRECTIVES.includes(name)) {
    const value = name === "yydecl" ? cursor.takeRestOfLine() : cursor.take(/\S*/y)!;
    cursor.add("Directive", mark);
    cursor.add("Value", value);
    expectLineEnd(cursor, `\`${mark.text}\` takes one name`);
  } else if (BLOCKS.some((block) => block === name)) {
    const opener = cursor.take(/\{/y);
    if (!opener) return problems.error("syntax", mark, `\`${mark.text}\` needs a \`{\` on its line`);
    const inside = takeUpTo(cursor, opener, "}");
    if (!inside) return;
    cursor.add("Directive", mark);
    cursor.add("Value", inside);
    expectLineEnd(cursor, "a block ends at its first `}`");
  } else if (!/^([aeknoprt]|array|pointer)$/.test(name)) {
    // Those that are passed over size the tables of the first lex.
    const known = ["start", "option", ...LINE_DIRECTIVES, ...BLOCKS];
    problems.error("unknown-directive", mark, `there is no \`${mark.text}\``, suggestion(name, known, "%"));
    const opener = cursor.take(/\{/y);
    if (opener) takeUpTo(cursor, opener, "}");
  }
}

function readWords(cursor: Cursor, kind: string, mark: Excerpt, word: RegExp): void {
  cursor.add(kind, mark);
  if (cursor.reachesLineEnd())
    cursor.problems.error("syntax", mark, `\`${mark.text}\` needs a name after it`);
  while (!cursor.reachesLineEnd()) if (!cursor.take(word, "Word")) cursor.at++;
}

function expectLineEnd(cursor: Cursor, help: string): void {
  if (cursor.reachesLineEnd()) return;
  const rest = cursor.takeRestOfLine();
  cursor.problems.error(
    "syntax",
    rest,
    `expected the end of the line, but found \`${abridged(rest.text)}\``,
    help,
  );
}

/** The section between the two `%%`. */
class RulesReader {
  private readonly scopes: Span[] = [];
  private hasRules = false;
  /** After a faulty line, the indented ones that follow are most likely its action. */
  private isAdrift = false;

  constructor(private readonly cursor: Cursor) {}

  read(): void {
    const { cursor } = this;
    for (; !cursor.isAtEnd && !cursor.peek(/%%/y) && !cursor.problems.isFlooded; cursor.nextLine())
      this.readLine();
    for (const scope of this.scopes) cursor.problems.error("unclosed", scope, "this scope has no `}`");
  }

  private readLine(): void {
    const { cursor, scopes } = this;
    const start = cursor.at;
    const isIndented = cursor.skipBlanks();
    if (cursor.reachesLineEnd()) return;
    if (scopes.length > 0 && cursor.take(/\}(?=\s|$)/y, "Scope_Close")) {
      scopes.pop();
      expectLineEnd(cursor, "the `}` of a scope stands alone");
    } else if (cursor.peek(cursor.isFlex ? /%\{/y : /%\{(?=\s)/y)) readCodeBlock(cursor);
    else if (!isIndented || scopes.length > 0) this.readRule();
    else if (cursor.isFlex || !this.hasRules) cursor.add("Code", { start, end: cursor.takeRestOfLine().end });
    else if (!this.isAdrift) {
      const help =
        "a rule starts in the first column; an action of several lines needs braces, the first on the line of its pattern";
      cursor.problems.error(
        "syntax",
        cursor.takeRestOfLine(),
        "this indented text belongs to no action",
        help,
      );
      this.isAdrift = true;
    }
  }

  private readRule(): void {
    const { cursor } = this;
    const start = { start: cursor.at, end: cursor.at };
    this.hasRules = true;
    if (this.readConditions() && cursor.isFlex) {
      const scope = cursor.take(/\s*\{(?=\s|\/\*|$)/y, "Scope_Open");
      if (scope && this.scopes.push(scope) === MAX_NESTING + 1)
        cursor.problems.error(
          "limit",
          scope,
          `this scope is nested deeper than the limit of ${MAX_NESTING} levels`,
        );
      if (scope) return expectLineEnd(cursor, "the rules of a scope start on the next line");
    }
    if (!cursor.take(/<<EOF>>(?=\s|$)/iy, "End_Of_File")) {
      const end = cursor.peek(/<<EOF>>/iy);
      if (end)
        cursor.faults.add("syntax", end, "`<<EOF>>` is a whole pattern", "put a blank before the action");
      new PatternLexer(cursor, true).read();
    }
    cursor.skipBlanks();
    this.isAdrift = cursor.faults.spoils(start);
    if (cursor.take(/\|/y, "Same_Action")) cursor.reachesLineEnd();
    else cursor.add("Action", this.readAction());
  }

  private readConditions(): boolean {
    const { cursor } = this;
    if (!cursor.peek(/<(?!<EOF>>)/iy)) return false;
    const list = cursor.take(/<[ \t]*(?:\*|[a-z_][\w-]*(?:[ \t]*,[ \t]*[a-z_][\w-]*)*)[ \t]*>/iy);
    if (!list) {
      const help = 'write them as `<A,B>`; for the character itself, write `"<"`';
      cursor.faults.add("syntax", cursor.peek(/</y)!, "this `<` starts no list of start conditions", help);
      return false;
    }
    for (const { 0: name, index } of list.text.matchAll(/[\w*-]+/g))
      cursor.add("Condition", { start: list.start + index, end: list.start + index + name.length });
    return true;
  }

  /** An action ends with the first line at whose end no brace is open. */
  private readAction(): Span {
    const { cursor } = this;
    const { text, at: start } = cursor;
    const block = cursor.isFlex && cursor.take(/%\{/y);
    if (block) return { start, end: takeUpTo(cursor, block, "%}") ? cursor.at : start };

    const open: Span[] = [];
    let end = text.length;
    for (const word of actionWords(text, start, cursor.dialect)) {
      if (word.text === "{") open.push(word);
      else if (word.text === "}" && !open.pop()) this.reportBrace(word, "this `}` closes no `{`");
      else if (
        word.text === "\n" &&
        (text.startsWith("%%", word.end) || (open.length === 0 && !this.goesOn(start, word.start)))
      ) {
        end = word.start;
        break;
      }
    }
    if (open[0]) {
      this.reportBrace(open[0], "this action has no closing `}`");
      return cursor.takeRestOfLine();
    }
    cursor.at = end;
    return { start, end: start + text.slice(start, end).trimEnd().length };
  }

  /** To aflex, a comment in the place of an action takes its line end along, and the action may follow. */
  private goesOn(start: number, lineEnd: number): boolean {
    const { text, isFlex } = this.cursor;
    const isComment = !isFlex && text.startsWith("--", start) && text.indexOf("\n", start) === lineEnd;
    return isComment && /^\n[ \t]+(?!--)\S/.test(text.slice(lineEnd, lineEnd + 200));
  }

  private reportBrace(brace: Span, message: string): void {
    const { problems, faults, isFlex } = this.cursor;
    if (!faults.spoils(brace))
      problems.error(
        "unbalanced-braces",
        brace,
        message,
        isFlex ? undefined : "braces count even in most Ada comments",
      );
    this.isAdrift = true;
  }
}
