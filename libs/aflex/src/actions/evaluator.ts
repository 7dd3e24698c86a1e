// What an expression gives and does on one path. A call of the file's own function is followed into it.
import type { Span } from "@lexgen/source";
import type { Dialect } from "../tree";
import { block, type Expression, type Program, type Routine, type Statement } from "./code";
import type { Hazard } from "./doubts";
import { type Facility, maySteer, OFFERS } from "./facilities";
import { attempt, type Budget } from "./limits";
import { type Match, type Path, type Site, withStep, withVariable } from "./paths";
import { type Fact, ScannerState } from "./scanner-state";
import { combined, isSame, literal, numbered, TEXT, truthOf, UNKNOWN, type Value, vague } from "./values";
import type { Word } from "./words";

/** What is the same for all the code of a file. */
export interface Surroundings {
  readonly dialect: Dialect;
  readonly program: Program;
  readonly budget: Budget;
  /** What `%option prefix` puts in the place of `yy`. */
  readonly prefix?: string;
  modeOf(name: string): number | undefined;
}

interface Runner {
  body(body: Statement, start: Path): Path[];
  run(statement: Statement, paths: readonly Path[]): Path[];
}

type Result = readonly [Path, Value];
type Name = Expression & { kind: "word" | "member" };

export class Evaluator {
  /** The routines that were called, and the names that were called though the file does not define them. */
  readonly called = new Set<Routine>();
  readonly strangers = new Set<string>();
  private readonly scanner: ScannerState;
  private readonly isC: boolean;
  private readonly calls: { readonly routine: Routine; readonly site: Site }[] = [];
  /** Within a block that has handlers: the paths as they were wherever an exception could arise. */
  private interrupted?: Path[];

  constructor(
    private readonly around: Surroundings,
    private readonly match: Match,
    private readonly runner: Runner,
  ) {
    this.scanner = new ScannerState(match);
    this.isC = around.dialect === "flex";
  }

  get asked(): ReadonlySet<Fact> {
    return this.scanner.asked;
  }

  siteOf({ text, macro, ...own }: Word, { start, end }: Span = own): Site {
    const outer = this.calls[0]?.site;
    return outer
      ? { ...outer, word: text, through: outer.through ?? outer.word }
      : { start, end, word: text, through: macro };
  }

  watching<Result>(run: () => Result): { result: Result; interrupted: Path[] } {
    const [outer, interrupted] = [this.interrupted, (this.interrupted = [])];
    try {
      return { result: run(), interrupted };
    } finally {
      this.interrupted = outer?.concat(interrupted);
    }
  }

  /** An expression that is a whole statement. */
  perform(expression: Expression, path: Path): Path[] {
    const name = expression.kind === "call" ? expression.callee : expression;
    // In Ada, a name alone is a call.
    const results =
      this.isC || !isName(expression)
        ? this.evaluate(expression, path)
        : this.call(expression, [], expression, path);
    const ends = results.map(([end]) => end);
    if (name.kind !== "word" || !this.around.program.hasHeaders || !this.mayBeMacro(name.word, path))
      return ends;
    return ends.map((end) => this.risk(end, "foreignMacro", this.siteOf(name.word, expression)));
  }

  evaluate(expression: Expression, path: Path): Result[] {
    if (path.jump) return [[path, UNKNOWN]];
    return this.around.budget.deeper(expression, () => this.resultsOf(expression, path));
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
          const truth = truthOf(value, this.match.lengths);
          return expression.items
            .filter((_, at) => truth !== (at === 1))
            .flatMap((item) => this.evaluate(item, it));
        });
      case "statements":
        return this.runner.run(expression.body, [path]).map((end) => [end, UNKNOWN]);
      case "opaque": {
        const maybe = expression.items.map((item): Statement => {
          const run: Statement = { kind: "declare", name: NOWHERE, value: item, lasts: true };
          return { kind: "either", bodies: [block(), run] };
        });
        const ends = this.runner.run({ kind: "block", body: maybe }, [path]);
        return ends.map((end) => [this.loosened(end, expression.items), UNKNOWN]);
      }
    }
  }

  private name(expression: Name, path: Path): Result[] {
    const { word } = expression;
    if (word.kind !== "name") return [[path, literal(word, this.isC)]];
    if (expression.kind === "word" && path.variables.has(word.key))
      return [[path, path.variables.get(word.key) ?? UNKNOWN]];
    const isNamespace = expression.kind === "word" || expression.sign === (this.isC ? "::" : ".");
    if (expression.kind === "member" && !(isNamespace && isName(expression.of)))
      return this.evaluate(expression.of, path).map(([it, of]) => [
        it,
        of.kind === "text" && word.key === "LENGTH" ? this.scanner.length(it) : UNKNOWN,
      ]);

    const { bare, variables } = OFFERS[this.around.dialect];
    const key = this.scannerKey(expression);
    const mode = this.around.modeOf(word.text);
    if (mode !== undefined) return [[path, { kind: "number", number: mode, spelling: word.text }]];
    if (bare.has(key) || (!this.isC && this.around.program.routines.has(word.key)))
      return this.call(expression, [], expression, path);
    const variable = variables.get(key);
    if (variable === "text") return [[path, TEXT]];
    if (variable === "length" || variable === "mode") return [[path, this.scanner[variable](path)]];
    if (/^(true|false)$/.test(word.text.toLowerCase()) && (!this.isC || /^[tf]/.test(word.text)))
      return [[path, { kind: "number", number: Number(/^t/i.test(word.text)), spelling: word.text }]];
    const isVariable =
      /^yy(text|lval|leng|scanner|extra|_)/i.test(word.text) || this.around.program.assigned.has(word.key);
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
      const truth = truthOf(value, this.match.lengths);
      if (operator === "!" && truth !== undefined) return [[it, numbered(!truth)]];
      return [
        [it, operator === "-" && value.kind === "number" ? { ...value, number: -value.number } : UNKNOWN],
      ];
    });
  }

  private binary({ operator, left, right, ...span }: Expression & { kind: "binary" }, path: Path): Result[] {
    const { lengths } = this.match;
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
    this.interrupted?.push(path);
    if (target.kind === "unary" && target.operator === "*")
      return this.evaluate(target.operand, path).map(([it, pointer]) => {
        const site = this.siteOf({ ...NOWHERE, text: "yytext", macro: macroOf(target) }, span);
        return [pointer.kind === "text" ? this.risk(it, "changesText", site) : it, value];
      });
    if (target.kind === "call")
      return this.evaluate(target, path).flatMap(([it]) => this.assign(target.callee, UNKNOWN, span, it));
    if (target.kind !== "word" && target.kind !== "member") return this.evaluate(target, path);
    const { word } = target;
    if (target.kind === "word" && path.variables.get(word.key))
      return [[withVariable(path, word.key, value), value]];
    // Whatever holds it, as `yyg->yy_start` does, a part of the scanner is known by its own name.
    const variable = OFFERS[this.around.dialect].variables.get(this.scannerKey({ ...target, kind: "word" }));
    const site = this.siteOf(word, span);
    if (variable === "start") return [[withStep(path, { kind: "setMode", site }), value]];
    if (variable && (target.kind === "word" || word.key.toLowerCase().startsWith("yy_")))
      return [
        [
          this.risk(
            path,
            variable === "input" ? "switchInput" : variable === "position" ? "movesPosition" : "changesText",
            site,
          ),
          value,
        ],
      ];
    if (target.kind === "word") return [[withVariable(path, word.key, undefined), value]];
    return this.evaluate(target.of, path).map(([it]) => [it, value]);
  }

  private call(callee: Expression, given: readonly Expression[], span: Span, path: Path): Result[] {
    const named = callee.kind === "word" || callee.kind === "member" ? callee : undefined;
    const before = named?.kind === "word" ? undefined : (named?.of ?? callee);
    let calls: [Path, Value[]][] = (before && !isName(before) ? this.evaluate(before, path) : [[path]]).map(
      ([it]) => [it!, []],
    );
    for (const item of given)
      calls = calls.flatMap(([it, values]) =>
        this.evaluate(item, it).map(([end, value]): [Path, Value[]] => [end, [...values, value]]),
      );
    return calls.flatMap(([it, values]): Result[] => {
      if (it.jump || !named || (named.kind === "word" && it.variables.has(named.word.key)))
        return [[this.loosened(it, given), UNKNOWN]];
      const site = this.siteOf(named.word, span);
      const routines = this.around.program.routines.get(named.word.key) ?? [];
      const facility =
        named.word.key === this.around.program.scannerName
          ? "scanAgain"
          : OFFERS[this.around.dialect][callee === span ? "bare" : "calls"].get(this.scannerKey(named));
      if (facility && (routines.length === 0 || facility === "scanAgain"))
        return [this.use(facility, values, given, site, it)];
      const own = routines.flatMap((routine) => this.follow(routine, values, given, site, it));
      // With something before it, the name may be another's.
      return own.length > 0 && named.kind === "word"
        ? own
        : [...own, this.callStranger(named.word, values, given, site, it)];
    });
  }

  private use(
    facility: Facility,
    values: readonly Value[],
    given: readonly Expression[],
    site: Site,
    path: Path,
  ): Result {
    const [first] = given;
    const isPlainString =
      first?.kind === "word" && /^"[^\\#]*"$/.test(first.word.text) && first.word.end === first.end;
    if (facility === "lengthOf" && isPlainString && !/[^ -~]/.test(first.word.text))
      return [path, numbered(first.word.text.length - 2)];
    return this.scanner.use(facility, values, site, path);
  }

  private follow(
    routine: Routine,
    values: readonly Value[],
    given: readonly Expression[],
    site: Site,
    path: Path,
  ): Result[] {
    this.called.add(routine);
    const after = this.loosened(
      path,
      given.filter((_, at) => routine.parameters[at]?.isReference),
    );
    const isRecursive = this.calls.some((call) => call.routine === routine);
    const variables = new Map(routine.parameters.map(({ key }, at) => [key, values[at] ?? UNKNOWN]));
    this.calls.push({ routine, site });
    const ends = isRecursive
      ? undefined
      : attempt(() => this.runner.body(routine.body(), { steps: path.steps, variables }));
    this.calls.pop();
    if (!ends) return [[this.mayAct(routine) ? this.risk(after, "unreadable", site) : after, UNKNOWN]];
    return ends.map(({ steps, jump }) => {
      if (jump?.kind === "goto") return [this.risk({ ...after, steps }, "unreadable", site), UNKNOWN];
      return jump?.kind === "return"
        ? [{ ...after, steps }, jump.value ?? UNKNOWN]
        : [{ ...after, steps, jump }, UNKNOWN];
    });
  }

  /** Whether a routine, or one that it names, names a means to steer the scanner. */
  private mayAct(routine: Routine): boolean {
    const reached = new Set([routine]);
    for (const it of reached) {
      const words = it.words();
      this.around.budget.spend(words.length, it.name);
      if (words.some(({ key }) => maySteer(key, this.around.dialect))) return true;
      for (const { key } of words)
        for (const other of this.around.program.routines.get(key) ?? []) reached.add(other);
    }
    return false;
  }

  private callStranger(
    word: Word,
    values: readonly Value[],
    given: readonly Expression[],
    site: Site,
    path: Path,
  ): Result {
    this.interrupted?.push(path);
    if (OFFERS[this.around.dialect].variables.has(word.key)) return [path, UNKNOWN];
    this.strangers.add(word.text);
    const after = this.loosened(path, given);
    const namesMode = given.some(
      (it) =>
        it.kind === "word" &&
        !path.variables.has(it.word.key) &&
        it.word.kind === "name" &&
        this.around.modeOf(it.word.text) !== undefined,
    );
    const end = namesMode && this.isC ? this.risk(after, "foreignMode", site) : after;
    // bison makes a token with a function that is named after its kind.
    const made = /^make_(\w+)$/.exec(word.text)?.[1];
    if (made) return [end, { kind: "name", name: made }];
    const [first, ...others] = values;
    const name = first?.kind === "name" ? first.name : first?.kind === "number" ? first.spelling : undefined;
    const isFixed = name && others.every(({ kind }) => kind !== "text" && kind !== "character");
    return [end, isFixed ? { kind: "name", name } : { kind: "unknown", name }];
  }

  /** Code that is not followed may set the variables that it is given. */
  private loosened(path: Path, given: readonly Expression[]): Path {
    return given.reduce((it, item) => {
      const value = item.kind === "word" ? it.variables.get(item.word.key) : undefined;
      return value ? withVariable(it, (item as Name).word.key, vague(value)) : it;
    }, path);
  }

  private risk(path: Path, hazard: Hazard, site: Site): Path {
    return withStep(path, { kind: "hazard", hazard, site });
  }

  private mayBeMacro({ key }: Word, path: Path): boolean {
    const { calls, bare } = OFFERS.flex;
    return (
      /^[A-Z][A-Z\d_]+$/.test(key) &&
      ![calls, bare, this.around.program.routines, path.variables].some((it) => it.has(key))
    );
  }

  /** The key by which the scanner's own names are listed, or none where the name is another's. */
  private scannerKey(name: Name): string {
    const { prefix } = this.around;
    const { key } = name.word;
    if (name.kind === "word") return prefix && key.startsWith(prefix) ? `yy${key.slice(prefix.length)}` : key;
    const owner = name.of.kind === "word" || name.of.kind === "member" ? name.of.word.key : "";
    return /^yy/i.test(key) || owner === "this" || (name.sign === "." && /_(IO|DFA)$/.test(owner)) ? key : "";
  }
}

const NOWHERE: Word = { kind: "name", key: "", text: "", start: 0, end: 0 };

function isName(expression: Expression): boolean {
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
