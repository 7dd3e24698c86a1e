// What an expression gives and does on one path.
import type { Span } from "@lexgen/source";
import type { Calls } from "./calls";
import { block, type Expression, isName, keysOf, type Name, type Statement } from "./code";
import type { Hazard } from "./doubts";
import { scannerKeyOf, type Variable, withoutPrefix } from "./facilities";
import { type Path, type Result, withHazard, withStep, withVariable } from "./paths";
import type { Program } from "./program";
import type { ScannerState } from "./scanner-state";
import { combined, isSame, literal, numbered, TEXT, truthOf, UNKNOWN, type Value, vague } from "./values";
import type { Word } from "./words";

const OF_SETTING: Partial<Record<Variable, Hazard>> = { input: "switchInput", position: "movesPosition" };

export class Evaluator {
  constructor(
    private readonly program: Program,
    private readonly scanner: ScannerState,
    private readonly calls: Calls,
    private readonly run: (statement: Statement, path: Path) => Path[],
  ) {}

  /** An expression that is a whole statement. */
  perform(expression: Expression, path: Path): Path[] {
    // In Ada, a name alone is a call.
    const isCall = !this.program.isC && isPlainName(expression);
    const results = isCall ? this.call(expression, [], expression, path) : this.evaluate(expression, path);
    const name = expression.kind === "call" ? expression.callee : expression;
    const macro = name.kind === "word" && this.calls.mayBeForeignMacro(name.word, path) && name.word;
    return results.map(([end]) =>
      macro ? withHazard(end, "foreignMacro", this.calls.siteOf(macro, expression)) : end,
    );
  }

  evaluate(expression: Expression, path: Path): Result[] {
    if (path.jump) return [[path, UNKNOWN]];
    return this.program.budget.deeper(expression, () => this.resultsOf(expression, path));
  }

  private resultsOf(expression: Expression, path: Path): Result[] {
    switch (expression.kind) {
      case "word":
      case "member":
        return this.name(expression, path);
      case "call":
        return this.call(expression.callee, expression.items, expression, path);
      case "unary":
        return this.unary(expression, path);
      case "binary":
        return this.binary(expression, path);
      case "choice":
        return this.evaluate(expression.test, path).flatMap(([it, value]) => {
          const truth = truthOf(value, this.scanner.match.lengths);
          return expression.items
            .filter((_, at) => truth !== (at === 1))
            .flatMap((item) => this.evaluate(item, it));
        });
      case "statements":
        return this.run(expression.body, path).map((end) => [end, UNKNOWN]);
      case "opaque": {
        const maybe = expression.items.map((item): Statement => {
          const run: Statement = { kind: "declare", name: NOWHERE, value: item, lasts: true };
          return { kind: "either", bodies: [block(), run] };
        });
        const ends = this.run({ kind: "block", body: maybe }, path);
        return ends.map((end) => [this.calls.loosened(end, keysOf(expression.items)), UNKNOWN]);
      }
    }
  }

  private name(expression: Name, path: Path): Result[] {
    const { word } = expression;
    const { isC, offer, prefix, routines, assigned } = this.program;
    if (word.kind !== "name") return [[path, literal(word, isC)]];
    if (expression.kind === "word" && path.variables.has(word.key))
      return [[path, path.variables.get(word.key) ?? UNKNOWN]];
    const isNamespace = expression.kind === "word" || expression.sign === (isC ? "::" : ".");
    if (expression.kind === "member" && !(isNamespace && isPlainName(expression.of)))
      return this.evaluate(expression.of, path).map(([it, of]) => [
        it,
        of.kind === "text" && word.key === "LENGTH" ? this.scanner.length(it) : UNKNOWN,
      ]);

    const key = scannerKeyOf(expression, prefix);
    const mode = expression.kind === "word" ? this.program.modeOf(word) : undefined;
    if (mode !== undefined) return [[path, { kind: "number", number: mode, spelling: word.text }]];
    if (offer.bare.has(key) || (!isC && routines.has(word.key)))
      return this.call(expression, [], expression, path);
    const variable = offer.variables.get(key);
    if (variable === "text") return [[path, TEXT]];
    if (variable === "length" || variable === "mode") return [[path, this.scanner[variable](path)]];
    if (/^(true|false)$/.test(word.text.toLowerCase()) && (!isC || /^[tf]/.test(word.text)))
      return [[path, { kind: "number", number: Number(/^t/i.test(word.text)), spelling: word.text }]];
    const isVariable = /^yy(text|lval|leng|scanner|extra|_)/i.test(word.text) || assigned.has(word.key);
    return [[path, isVariable ? UNKNOWN : { kind: "name", name: word.text }]];
  }

  private unary({ operator, operand, ...span }: Expression & { kind: "unary" }, path: Path): Result[] {
    if (operator === "&" && operand.kind === "unary" && operand.operator === "*")
      return this.evaluate(operand.operand, path);
    if (operator === "&" && operand.kind === "word")
      return [[withVariable(path, operand.word.key, undefined), UNKNOWN]];
    return this.evaluate(operand, path).flatMap(([it, value]): Result[] => {
      if (operator === "++" || operator === "--") return this.assign(operand, vague(value), span, it);
      if (operator === "*")
        return [[it, value.kind === "text" ? this.scanner.character(it, value.offset) : UNKNOWN]];
      const truth = truthOf(value, this.scanner.match.lengths);
      if (operator === "!" && truth !== undefined) return [[it, numbered(!truth)]];
      return [
        [it, operator === "-" && value.kind === "number" ? { ...value, number: -value.number } : UNKNOWN],
      ];
    });
  }

  private binary({ operator, left, right, ...span }: Expression & { kind: "binary" }, path: Path): Result[] {
    const { lengths } = this.scanner.match;
    if (operator === "=")
      return this.evaluate(right, path).flatMap(([it, value]) => this.assign(left, value, span, it));
    return this.evaluate(left, path).flatMap(([it, one]): Result[] => {
      if (operator === "&&" || operator === "||") {
        const [settling, truth] = [operator === "||", truthOf(one, lengths)];
        const short: Result[] = truth === !settling ? [] : [[it, numbered(settling)]];
        const long = (truth === settling ? [] : this.evaluate(right, it)).map(([end, other]): Result => {
          const holds = truthOf(other, lengths);
          return [end, holds === undefined ? UNKNOWN : numbered(holds)];
        });
        // One result where both ways did the same, or a long test would double the paths at each operator.
        if (short[0] && long.length === 1 && long[0]![0] === it)
          return [[it, isSame(short[0][1], long[0]![1]) ? short[0][1] : UNKNOWN]];
        return [...short, ...long];
      }
      return this.evaluate(right, it).flatMap(([end, other]): Result[] => {
        if (operator === ",") return [[end, other]];
        if (!/^([-+*/%&|^]|<<|>>)=$/.test(operator)) return [[end, combined(operator, one, other, lengths)]];
        return this.assign(left, combined(operator.slice(0, -1), one, other, lengths), span, end);
      });
    });
  }

  private assign(target: Expression, value: Value, span: Span, path: Path): Result[] {
    if (path.jump) return [[path, value]];
    this.calls.mayRaise(path);
    if (target.kind === "unary" && target.operator === "*")
      return this.evaluate(target.operand, path).map(([it, pointer]) => {
        const site = this.calls.siteOf({ ...span, text: "yytext", macro: macroOf(target) });
        return [pointer.kind === "text" ? withHazard(it, "changesText", site) : it, value];
      });
    if (target.kind === "call")
      return this.evaluate(target, path).flatMap(([it]) => this.assign(target.callee, UNKNOWN, span, it));
    if (!isName(target)) return this.evaluate(target, path);
    const { word } = target;
    if (target.kind === "word" && path.variables.get(word.key))
      return [[withVariable(path, word.key, value), value]];
    // Whatever holds it, as `yyg->yy_start` does, a part of the scanner is known by its own name.
    const variable = this.program.offer.variables.get(withoutPrefix(word.key, this.program.prefix));
    const site = this.calls.siteOf(word, span);
    if (variable === "start") return [[withStep(path, { kind: "setMode", site }), value]];
    if (variable && (target.kind === "word" || word.key.toLowerCase().startsWith("yy_")))
      return [[withHazard(path, OF_SETTING[variable] ?? "changesText", site), value]];
    if (target.kind === "word")
      return [[withVariable(path, word.key, value.kind === "text" ? vague(value) : undefined), value]];
    return this.evaluate(target.of, path).map(([it]) => [it, value]);
  }

  private call(callee: Expression, given: readonly Expression[], span: Span, path: Path): Result[] {
    const name = isName(callee) ? callee : undefined;
    const owner = callee.kind === "member" ? callee.of : callee;
    const starts = isPlainName(owner) ? [path] : this.evaluate(owner, path).map(([it]) => it);
    let ways = starts.map((it): [Path, Value[]] => [it, []]);
    for (const item of given)
      ways = ways.flatMap(([it, values]) =>
        this.evaluate(item, it).map(([end, value]): [Path, Value[]] => [end, [...values, value]]),
      );
    return ways.flatMap(([it, values]): Result[] => {
      if (it.jump || !name || (name.kind === "word" && it.variables.has(name.word.key)))
        return [[this.calls.loosened(it, keysOf(given)), UNKNOWN]];
      const site = this.calls.siteOf(name.word, span);
      return this.calls.make({ name, given, values, site, hasBrackets: callee !== span }, it);
    });
  }
}

const NOWHERE: Word = { kind: "name", key: "", text: "", start: 0, end: 0 };

/** Such as `a`, or `a.b.c`. */
function isPlainName(expression: Expression): boolean {
  let front = expression;
  while (front.kind === "member") front = front.of;
  return front.kind === "word";
}

function macroOf(target: Expression): string | undefined {
  let front = target;
  while (front.kind === "unary" || front.kind === "binary")
    front = front.kind === "unary" ? front.operand : front.left;
  return front.kind === "word" ? front.word.macro : undefined;
}
