import type { Statement } from "@lexgen/model";
import { keyOf } from "@lexgen/source";
import { actionWords } from "./action-words";
import type { Conditions } from "./conditions";
import type { Dialect, Excerpt } from "./tree";

/** What changes the start condition, the input or the token in a way that only running the code would show. */
const UNFOLLOWED =
  /^(RETURN|ENTER|YY_START|YY_P(USH|OP)_STATE|YYLESS|YYMORE|REJECT|UNPUT|YYUNPUT|INPUT|YYINPUT|YYRESTART)$/;

/**
 * As much of an action as can be told without running it: each `ENTER` that is sure to run, and a `return`
 * that is. Any other word that bears on scanning becomes a statement of foreign code.
 */
export function statementsOf(action: Excerpt, dialect: Dialect, conditions: Conditions): Statement[] {
  const words = [...actionWords(action.text, 0, dialect)].filter(
    ({ text }) => !(dialect === "aflex" ? "{}\n" : "\n").includes(text),
  );
  const keys = words.map(({ text }) => (dialect === "flex" && text === "BEGIN" ? "ENTER" : keyOf(text)));
  const isSure = dialect === "aflex" ? sureInAda(keys) : sureInC(keys);
  const statements: Statement[] = [];
  for (const [index, key] of keys.entries()) {
    if (!UNFOLLOWED.test(key)) continue;
    const word = words[index]!;
    const span = { start: action.start + word.start, end: action.start + word.end };
    if (key === "RETURN" && isSure[index]) return [...statements, { kind: "return", span }];
    const [argument, after] = words.slice(index + (keys[index + 1] === "(" ? 2 : 1), index + 4);
    const mode =
      key === "ENTER" && /^[);]$/.test(after?.text ?? "") ? conditions.numberOf(argument!.text) : undefined;
    if (mode !== undefined && isSure[index]) statements.push({ kind: "setMode", mode, span });
    else if (key !== "YY_START" || keys[index + 1] === ":")
      statements.push({
        kind: "ada",
        span,
        code: { ...span, text: word.text, words: [{ ...span, kind: "Identifier", text: word.text }] },
      });
  }
  return statements;
}

/** For each word, whether it is outside every `if`, `case`, loop, handler and subprogram. */
function sureInAda(keys: readonly string[]): boolean[] {
  /** The constructs that await their `end`, as whether all in them is sure to run. */
  const open = [true];
  let subprograms = 0;
  return keys.map((key, index) => {
    const [previous, isSure] = [keys[index - 1], open.at(-1)!];
    if (key === "END" && open.length > 1) open.pop();
    else if (/^(IF|CASE|LOOP|SELECT|RECORD)$/.test(key) && !/^(END|NULL|\()$/.test(previous ?? ""))
      open.push(false);
    else if (key === "PROCEDURE" || key === "FUNCTION") subprograms++;
    else if (key === "BEGIN") {
      open.push(isSure && subprograms === 0);
      subprograms = Math.max(0, subprograms - 1);
    } else if (key === "EXCEPTION" && previous !== ":") open[open.length - 1] = false;
    return isSure && subprograms === 0;
  });
}

function sureInC(keys: readonly string[]): boolean[] {
  const open = [true];
  let isGoverned = false;
  let parentheses = 0;
  return keys.map((key) => {
    const isSure = open.at(-1)! && !isGoverned;
    if (/^(IF|ELSE|WHILE|FOR|DO|SWITCH)$/.test(key)) isGoverned = true;
    else if (key === "(" || key === ")") parentheses += key === "(" ? 1 : -1;
    else if (key === "{") open.push(isSure);
    else if (key === "}" && open.length > 1) open.pop();
    if (key === "{" || (key === ";" && parentheses === 0)) isGoverned = false;
    return isSure;
  });
}
