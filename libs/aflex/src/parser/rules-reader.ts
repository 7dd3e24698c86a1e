// The section between the two `%%`.
import { MAX_NESTING, type Span } from "@lexgen/source";
import { actionWords } from "../action-words";
import { FOR_FLEX, readCodeBlock, readIndented, takeUpTo } from "./code-blocks";
import type { Cursor } from "./cursor";
import { PatternLexer } from "./pattern-lexer";

/** In flex, the list may run over several lines. */
const CONDITIONS = {
  aflex: /<[ \t]*(?:\*|[a-z_][\w-]*(?:[ \t]*,[ \t]*[a-z_][\w-]*)*)[ \t]*>/iy,
  flex: /<\s*(?:\*|[a-z_][\w-]*(?:\s*,\s*[a-z_][\w-]*)*)\s*>/iy,
};

export class RulesReader {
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
    const { cursor } = this;
    const start = cursor.at;
    const isIndented = cursor.skipBlanks();
    const isAflexBlock = !cursor.isFlex && cursor.peek(/%\{\s/y);
    if (isIndented && !this.hasRules && !isAflexBlock) readIndented(cursor, start);
    else if (cursor.isFlex) this.readFlexLine(isIndented);
    else this.readAflexLine(isIndented);
  }

  private readAflexLine(isIndented: boolean): void {
    const { cursor } = this;
    if (cursor.reachesLineEnd()) return;
    if (cursor.peek(/%\{(?=\s)/y)) readCodeBlock(cursor, true);
    else if (!isIndented) this.readRule();
    else if (!this.isAdrift) {
      const help =
        "a rule starts in the first column; an action of several lines needs braces, the first on the line of its pattern";
      const message = "this indented text belongs to no action";
      cursor.problems.error("syntax", cursor.takeRestOfLine(), message, `${help}; ${FOR_FLEX}`);
      this.isAdrift = true;
    }
  }

  /** After the first rule, an indented line is a rule too, unless it starts with a comment. */
  private readFlexLine(isIndented: boolean): void {
    const { cursor, scopes } = this;
    const comment = cursor.peek(/\/[/*]/y);
    if (comment?.text === "//") cursor.tolerate(comment, "a `//` comment among the rules", "write `/* */`");
    else if (comment && !isIndented)
      cursor.tolerate(comment, "a comment in the first column here", "indent it");
    if (cursor.reachesLineEnd()) return;
    if (comment) cursor.add("Code", this.readAction());
    else if (scopes.length > 0 && cursor.take(/\}(?=\s|$)/y, "Scope_Close")) {
      scopes.pop();
      cursor.expectLineEnd("the `}` of a scope stands alone");
    } else if (cursor.peek(/%\{/y)) readCodeBlock(cursor, this.hasRules);
    else if (!isIndented || scopes.length > 0 || !this.isAdrift) this.readRule();
  }

  private readRule(): void {
    const { cursor } = this;
    const start = { start: cursor.at, end: cursor.at };
    this.hasRules = true;
    const hasConditions = this.readConditions();
    if (cursor.isFlex && this.readScope(hasConditions)) return;
    if (!cursor.take(/<<EOF>>(?=\s|$)/iy, "End_Of_File")) {
      const end = cursor.peek(/<<EOF>>/iy);
      if (end)
        cursor.faults.add("syntax", end, "`<<EOF>>` is a whole pattern", "put a blank before the action");
      new PatternLexer(cursor).read();
    }
    cursor.faults.joinLines({ ...start, end: cursor.at });
    cursor.skipBlanks();
    this.isAdrift = cursor.faults.spoils(start);
    if (cursor.take(/\|/y, "Same_Action")) cursor.reachesLineEnd();
    else cursor.add("Action", this.readAction());
  }

  /** Passes to what the start conditions are for, which may be on a later line, and takes it if it is a scope. */
  private readScope(hasConditions: boolean): boolean {
    const { cursor } = this;
    const blanks = hasConditions && cursor.take(/[ \t]+(?=\{(?:\s|\/\*|$))/y);
    if (blanks) cursor.tolerate(blanks, "a blank between the start conditions and their `{`");
    else if (hasConditions) cursor.take(/[ \t]*\n\s*(?=\S)(?!%%)/y);
    const scope = cursor.take(/\{(?=\s|\/\*|$)/y, "Scope_Open");
    if (!scope) return false;
    if (!hasConditions)
      cursor.problems.warning(
        "bare-scope",
        scope,
        "to flex this `{` opens a scope, and the lines in it are rules",
        "an action starts on the line of its pattern",
      );
    if (this.scopes.push(scope) === MAX_NESTING + 1)
      cursor.problems.error(
        "limit",
        scope,
        `this scope is nested deeper than the limit of ${MAX_NESTING} levels`,
      );
    cursor.expectLineEnd("the rules of a scope start on the next line");
    return true;
  }

  private readConditions(): boolean {
    const { cursor } = this;
    if (!cursor.peek(/<(?!<EOF>>)/iy)) return false;
    const list = cursor.take(CONDITIONS[cursor.dialect]);
    if (!list) {
      const help = 'write them as `<A,B>`; for the character itself, write `"<"`';
      cursor.faults.add("syntax", cursor.peek(/</y)!, "this `<` starts no list of start conditions", help);
      return false;
    }
    cursor.faults.joinLines(list);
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
