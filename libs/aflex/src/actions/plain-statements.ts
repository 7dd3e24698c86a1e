import type { Span } from "@lexgen/source";
import { type Expression, isName, type Statement } from "./code";
import type { Conduct } from "./conduct";
import { OFFERS } from "./facilities";

/**
 * The statements of an action that say no more than its conduct, so that nothing is lost without them. Where
 * a macro gives several statements, they count only together.
 */
export function plainStatements(
  tree: Statement,
  { modeChanges, cut, keep, token, doubts }: Conduct,
  action: Span,
): Span[] {
  const sites = [...modeChanges.map(({ site }) => site), cut?.site, keep];
  const carried = sites.filter((site) => !doubts.some((doubt) => doubt.site === site));
  const isSure = !doubts.some(({ kind }) => kind === "conditionalReturn");
  const [plain, others]: [Span[], Span[]] = [[], []];
  const visit = (statement: Statement): void => {
    if (statement.kind === "block") {
      // What a `switch` governs is not sure to run.
      if (statement.body[0]?.kind === "dispatch") others.push(statement.body[0].subject);
      else statement.body.forEach(visit);
    } else if (statement.kind === "loop" && isOnce(statement.body)) visit(statement.body.body[0]!);
    else if (statement.kind === "return")
      (token && isSure && isNamed(statement.value, token) ? plain : others).push(statement.span);
    else if (statement.kind === "do") {
      const { expression, span } = statement;
      const isCarried = isFacility(expression) && carried.some((site) => site?.start === expression.start);
      (isCarried ? plain : others).push(span);
    } else if (statement.kind === "declare") others.push(statement.name);
    else if (statement.kind === "loop") others.push(statement.span);
    else if (statement.kind === "if") others.push(statement.arms[0]!.test!);
  };
  visit(tree);
  const isInAction = ({ start, end }: Span): boolean => start >= action.start && end <= action.end;
  return plain.filter(
    (span) => isInAction(span) && !others.some(({ start, end }) => start < span.end && end > span.start),
  );
}

/** C's `do { } while (0)`. */
function isOnce(body: Statement): body is Statement & { kind: "block" } {
  const last = body.kind === "block" ? body.body.at(-1) : undefined;
  const test = last?.kind === "if" ? last.arms[0]!.test : undefined;
  return test?.kind === "word" && test.word.key === "0";
}

function isFacility(expression: Expression): boolean {
  if (expression.kind !== "call" || expression.callee.kind !== "word") return false;
  const { key } = expression.callee.word;
  return (OFFERS.flex.calls.has(key) || OFFERS.aflex.calls.has(key)) && expression.items.every(isSimple);
}

/** Whether it only reads names and literals. */
function isSimple(expression: Expression | undefined): boolean {
  if (expression?.kind === "member") return isSimple(expression.of);
  if (expression?.kind === "unary") return expression.operator === "*" && isSimple(expression.operand);
  if (expression?.kind === "binary")
    return /^[-+]$/.test(expression.operator) && isSimple(expression.right) && isSimple(expression.left);
  return expression?.kind === "word";
}

function isNamed(expression: Expression | undefined, token: string): boolean {
  return (
    isName(expression) && (expression.word.constant ?? expression.word.text) === token && isSimple(expression)
  );
}
