// Whether the code that fills flex's buffer only copies input into it. What is not one of the plain ways may not.
import { type Expression, keyOf, partsOf, type Statement, wordAt } from "./code";
import type { Program, Routine } from "./program";

/** Each fills one of its arguments with a stretch of input. An undefined YY_INPUT is flex's own. */
const COPIER = /^(YY_INPUT|f?read|fgets|gzread|recv|sgetn|memcpy|memmove|strncpy)$/;
const CHARACTER_READER = /^(getchar|f?getc|gzgetc|get|sbumpc)$/;

export function onlyCopies(body: Statement, buffer: string, program: Program): boolean {
  if (body.kind === "either") return body.bodies.every((it) => onlyCopies(it, buffer, program));
  const { routines, budget } = program;
  const roots = expressionsIn(body);
  const all = [...roots];
  for (const it of all) all.push(...operandsOf(it));

  const isRead = (it: Expression): boolean => {
    if (it.kind === "call") return CHARACTER_READER.test(keyOf(it.callee)) && !routines.has(keyOf(it.callee));
    // `*next++` or `text[at++]`.
    const pointer = it.kind === "unary" && it.operator === "*" ? it.operand : undefined;
    const moved = pointer?.kind === "binary" ? pointer.right : pointer;
    return moved?.kind === "unary" && moved.operator === "++" && !isInBuffer(it);
  };
  const isBuffer = (it: Expression): boolean => it.kind === "word" && it.word.key === buffer;
  const isInBuffer = (it: Expression): boolean =>
    it.kind === "unary" &&
    it.operator === "*" &&
    isBuffer(it.operand.kind === "binary" ? it.operand.left : it.operand);
  const takesRead = (it: Expression): boolean =>
    isAssignment(it) && it.left.kind === "word" && isRead(it.right);
  const holders = new Set(all.flatMap((it) => (isAssignment(it) && takesRead(it) ? keyOf(it.left) : [])));
  const isCharacter = (it: Expression): boolean =>
    isRead(it) || takesRead(it) || (it.kind === "word" && holders.has(it.word.key));
  const fills = (routine: Routine, at: number): boolean =>
    at < routine.parameters.length && onlyCopies(routine.body(), routine.parameters[at]!.key, program);

  let stores = 0;
  const isPlain = (it: Expression): boolean =>
    budget.deeper(it, () => {
      if (takesRead(it)) return true;
      if (isAssignment(it) && isInBuffer(it.left)) return ++stores > 0 && isCharacter(it.right);
      if (it.kind === "binary" && isCharacter(it.left) && testsForEnd(it)) return true;
      if (it.kind === "call") {
        const [name, at] = [keyOf(it.callee), it.items.findIndex(isBuffer)];
        if (name === "strlen" && at === 0) return true;
        if (at >= 0) {
          const isCopy = routines.get(name)?.every((routine) => fills(routine, at)) ?? COPIER.test(name);
          return isCopy && it.items.every((item, place) => place === at || isPlain(item));
        }
        // What is read to another place may be dropped, or changed there.
        if (COPIER.test(name)) return false;
      }
      // A count that is worked out from the one that was read may leave some out.
      if (it.kind === "binary" && it.operator === "-" && it.left.kind === "call")
        if (it.left.items.some(isBuffer)) return false;
      return !isBuffer(it) && !isCharacter(it) && operandsOf(it).every(isPlain);
    });
  return roots.every(isPlain) && stores <= 1 && all.filter(isRead).length === stores;
}

function isAssignment(it: Expression): it is Expression & { kind: "binary"; operator: "=" } {
  return it.kind === "binary" && it.operator === "=";
}

function testsForEnd({ operator, right }: Expression & { kind: "binary" }): boolean {
  if (operator === "<" || operator === ">=") return keyOf(right) === "0";
  const isEnd =
    right.kind === "unary" ? right.operator + keyOf(right.operand) === "-1" : keyOf(right) === "EOF";
  return isEnd && (operator === "==" || operator === "!=");
}

/** A declaration with a value counts as an assignment. */
function expressionsIn(statement: Statement): Expression[] {
  switch (statement.kind) {
    case "do":
      return [statement.expression];
    case "declare": {
      const { name, value: right } = statement;
      const { start, end } = name;
      return right ? [{ kind: "binary", operator: "=", left: wordAt(name), right, start, end }] : [];
    }
    case "return":
      return statement.value ? [statement.value] : [];
    case "dispatch":
      return [statement.subject];
    default: {
      const tests = statement.kind === "if" ? statement.arms.flatMap(({ test }) => test ?? []) : [];
      return [...tests, ...partsOf(statement).flatMap(expressionsIn)];
    }
  }
}

function operandsOf(it: Expression): readonly Expression[] {
  switch (it.kind) {
    case "word":
      return [];
    case "member":
      return [it.of];
    case "call":
      return [it.callee, ...it.items];
    case "unary":
      return [it.operand];
    case "binary":
      return [it.left, it.right];
    case "choice":
      return [it.test, ...it.items];
    case "statements":
      return expressionsIn(it.body);
    case "opaque":
      return it.items;
  }
}
