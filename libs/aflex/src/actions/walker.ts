// Finds every way through the statements of an action. A test that cannot be decided is taken both ways.
import { Calls } from "./calls";
import { type Expression, labelsIn, type Statement } from "./code";
import { Evaluator } from "./evaluator";
import { Unreadable } from "./limits";
import { forgetful, historyOf, type Match, merged, type Path, withVariable } from "./paths";
import type { Program } from "./program";
import { ScannerState } from "./scanner-state";
import { combined, isSame, truthOf, UNKNOWN, type Value } from "./values";

export class Walker {
  readonly scanner: ScannerState;
  readonly calls: Calls;
  private readonly evaluator: Evaluator;

  constructor(
    private readonly program: Program,
    private readonly match: Match,
  ) {
    this.scanner = new ScannerState(match);
    this.calls = new Calls(program, this.scanner, (body, start) => this.body(body, start));
    this.evaluator = new Evaluator(program, this.scanner, this.calls, (it, path) => this.run(it, [path]));
  }

  /** A whole action or function. `elsewhere` gives the other code in which a `goto` may find its label. */
  body(body: Statement, start: Path, elsewhere?: (label: string) => Statement | undefined): Path[] {
    const done: Path[] = [];
    const pending = this.run(body, [start]).map((path) => ({ path, passed: [] as string[] }));
    for (const { path, passed } of pending) {
      const { jump } = path;
      const target =
        jump?.kind === "goto" && (labelsIn(body).has(jump.label) ? body : elsewhere?.(jump.label));
      if (!target) done.push(path);
      else if (passed.includes(jump.label)) throw new Unreadable(jump.site);
      else
        for (const next of this.run(target, [path]))
          pending.push({ path: next, passed: [...passed, jump.label] });
    }
    return merged(done);
  }

  private run(statement: Statement, paths: readonly Path[]): Path[] {
    if (paths.every(({ jump }) => jump && jump.kind !== "goto")) return [...paths];
    return merged(this.program.budget.deeper({ start: 0, end: 0 }, () => this.step(statement, paths)));
  }

  private step(statement: Statement, paths: readonly Path[]): readonly Path[] {
    const { evaluator, calls } = this;
    const running = (go: (path: Path) => Path | readonly Path[]): Path[] =>
      paths.flatMap((path) => (path.jump ? path : go(path)));
    const valued = (
      expression: Expression | undefined,
      go: (path: Path, value?: Value) => Path | readonly Path[],
    ): Path[] =>
      running((path) =>
        expression
          ? evaluator.evaluate(expression, path).flatMap(([it, value]) => (it.jump ? it : go(it, value)))
          : go(path),
      );
    switch (statement.kind) {
      case "block": {
        const ends = statement.body.reduce((now, inner) => this.run(inner, now), paths);
        const declared = statement.body.flatMap((inner) => (inner.kind === "declare" ? inner.name.key : []));
        return ends.map((end) => declared.reduce((path, key) => withVariable(path, key, undefined), end));
      }
      case "do":
        return running((path) => evaluator.perform(statement.expression, path));
      case "declare": {
        const { name, lasts } = statement;
        // One that hides another is not followed, so that neither is taken for the other.
        return valued(statement.value, (path, value = UNKNOWN) =>
          withVariable(path, name.key, lasts || path.variables.has(name.key) ? undefined : value),
        );
      }
      case "if":
        return this.conditional(statement.arms, paths);
      case "loop":
        return this.loop(statement.body, paths);
      case "dispatch":
        return valued(statement.subject, (path, value) =>
          this.targetsOf(statement, value!, path).map((label): Path => ({
            ...path,
            jump: { kind: "goto", label, site: { ...statement.subject, word: "case" } },
          })),
        );
      case "label":
        return paths.map((path) =>
          path.jump?.kind === "goto" && path.jump.label === statement.label
            ? { ...path, jump: undefined }
            : path,
        );
      case "goto":
      case "throw": {
        const { word, ...jump } = statement;
        return running((path) => ({ ...path, jump: { ...jump, site: calls.siteOf(word) } }));
      }
      case "return": {
        const site = calls.siteOf(statement.word, statement.span);
        return valued(statement.value, (path, value) => ({ ...path, jump: { kind: "return", value, site } }));
      }
      case "try": {
        const { ends, interrupted } = calls.watching(() => this.run(statement.body, paths));
        const thrown = ends.filter(
          ({ jump }) => jump?.kind === "throw" && !paths.some((path) => path.jump === jump),
        );
        const caught = merged(
          [...interrupted, ...thrown].map((path) => ({ ...forgetful(path), jump: undefined })),
        );
        return [
          ...ends.filter((path) => !thrown.includes(path)),
          ...statement.handlers.flatMap((it) => this.run(it, caught)),
        ];
      }
      case "either":
        return statement.bodies.flatMap((body) => this.run(body, paths));
    }
  }

  private conditional(arms: (Statement & { kind: "if" })["arms"], paths: readonly Path[]): Path[] {
    const ends: Path[] = [];
    let waiting = paths;
    for (const { test, body } of arms) {
      const [taken, passed]: [Path[], Path[]] = [[], []];
      for (const path of waiting) {
        if (path.jump)
          (path.jump.kind === "goto" && labelsIn(body).has(path.jump.label) ? taken : passed).push(path);
        else if (!test) taken.push(path);
        else
          for (const [it, value] of this.evaluator.evaluate(test, path)) {
            const truth = truthOf(value, this.match.lengths);
            if (it.jump) ends.push(it);
            if (!it.jump && truth !== false) taken.push(it);
            if (!it.jump && truth !== true) passed.push(it);
          }
      }
      ends.push(...this.run(body, taken));
      waiting = merged(passed);
    }
    return [...ends, ...waiting];
  }

  /**
   * The first round knows the variables, and the next two stand for all others. What a later round could add
   * shows already, as paths that differ.
   */
  private loop(body: Statement, paths: readonly Path[]): Path[] {
    const ends: Path[] = [];
    let going = paths;
    for (let round = 0; round < 3 && going.length > 0; round++) {
      const before = new Set(going.map(historyOf));
      const after = this.run(body, going);
      ends.push(...after.filter(({ jump }) => jump));
      going = after.filter(({ jump }) => !jump).map(forgetful);
      if (round > 0 && going.every((path) => before.has(historyOf(path)))) return ends;
    }
    return [...ends, ...going];
  }

  private targetsOf(
    { cases, otherwise }: Statement & { kind: "dispatch" },
    subject: Value,
    path: Path,
  ): string[] {
    const possible: string[] = [];
    for (const { value, label } of cases) {
      const own = this.evaluator.evaluate(value, path)[0]?.[1] ?? UNKNOWN;
      const { lengths } = this.match;
      const isEqual =
        (own.kind === "name" && isSame(own, subject)) ||
        truthOf(combined("==", subject, own, lengths), lengths);
      // No two cases have one value, so those before it are ruled out too.
      if (isEqual) return [label];
      if (isEqual === undefined) possible.push(label);
    }
    return [...possible, otherwise];
  }
}
