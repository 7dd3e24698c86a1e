// What a call does: of the scanner's facilities, of a routine that the file defines, or of any other.
import { attempt, type Span } from "@lexgen/source";
import { type Expression, keysOf, type Name, type Statement } from "./code";
import type { Site } from "./doubts";
import { type Facility, maySteer, scannerKeyOf } from "./facilities";
import { Unreadable } from "./limits";
import { type Path, type Result, withHazard, withVariable } from "./paths";
import type { Program, Routine } from "./program";
import type { ScannerState } from "./scanner-state";
import { numbered, UNKNOWN, type Value, vague } from "./values";
import { looksLikeMacro, type Word } from "./words";

/** One call, once its arguments are evaluated. */
interface Call {
  readonly name: Name;
  readonly given: readonly Expression[];
  readonly values: readonly Value[];
  readonly hasBrackets: boolean;
  readonly site: Site;
}

/** Whether a function of another file returns cannot be seen, but one with such a name may well not. */
const ERROR_NAME = /error|fatal|panic|abort|unreachable/i;

export class Calls {
  /** The routines that were called, and the names that were called though the file does not define them. */
  readonly called = new Set<Routine>();
  readonly strangers = new Set<string>();
  private readonly open: { readonly routine: Routine; readonly site: Site }[] = [];
  /** Within a block that has handlers: the paths as they were wherever an exception could arise. */
  private interrupted?: Path[];

  constructor(
    private readonly program: Program,
    private readonly scanner: ScannerState,
    private readonly walk: (body: Statement, start: Path) => Path[],
  ) {}

  siteOf(
    { text, macro, ...own }: Pick<Word, "text" | "macro" | "start" | "end">,
    { start, end }: Span = own,
  ): Site {
    const outer = this.open[0]?.site;
    return outer
      ? { ...outer, word: text, through: outer.through ?? outer.word }
      : { start, end, word: text, through: macro };
  }

  watching(run: () => Path[]): { ends: Path[]; interrupted: Path[] } {
    const [outer, interrupted] = [this.interrupted, (this.interrupted = [])];
    try {
      return { ends: run(), interrupted };
    } finally {
      this.interrupted = outer?.concat(interrupted);
    }
  }

  mayRaise(path: Path): void {
    this.interrupted?.push(path);
  }

  make(call: Call, path: Path): Result[] {
    const { program } = this;
    const { name, hasBrackets } = call;
    const routines = program.routines.get(name.word.key) ?? [];
    const offered = program.offer[hasBrackets ? "calls" : "bare"].get(scannerKeyOf(name, program.prefix));
    const facility = name.word.key === program.scannerName ? "scanAgain" : offered;
    if (facility && (routines.length === 0 || facility === "scanAgain"))
      return [this.use(facility, call, path)];
    const own = routines.flatMap((routine) => this.follow(routine, call, path));
    // With something before it, the name may be another's.
    return own.length > 0 && name.kind === "word" ? own : [...own, this.callStranger(call, path)];
  }

  /** Code that is not followed may set the variables that it is given, other than a routine's own parameters. */
  loosened(path: Path, keys: readonly string[]): Path {
    const fixed = this.open.at(-1)?.routine.parameters.filter(({ isReference }) => !isReference) ?? [];
    return keys.reduce((it, key) => {
      const value = it.variables.get(key);
      const isFixed = fixed.some((own) => own.key === key) && !this.program.assigned.has(key);
      return value && !isFixed ? withVariable(it, key, vague(value)) : it;
    }, path);
  }

  /** Whether a name that stands as a statement looks like a macro, and only a header can define it. */
  mayBeForeignMacro({ key }: Word, path: Path): boolean {
    const { offer, routines, hasHeaders } = this.program;
    const known = [offer.calls, offer.bare, routines, path.variables];
    return hasHeaders && looksLikeMacro(key) && !known.some((it) => it.has(key));
  }

  private use(facility: Facility, call: Call, path: Path): Result {
    const { given, values, site } = call;
    if (facility === "readFile") {
      const isOwnInput = keysOf(given).some((key) => this.program.offer.variables.get(key) === "input");
      return isOwnInput ? [withHazard(path, "input", site), UNKNOWN] : this.callStranger(call, path);
    }
    const [first] = given;
    const isPlainString = first?.kind === "word" && /^"[ !$-[\]-~]*"$/.test(first.word.text);
    if (facility === "lengthOf" && isPlainString) return [path, numbered(first.word.text.length - 2)];
    return this.scanner.use(facility, values, site, path);
  }

  private follow(routine: Routine, { given, values, site }: Call, path: Path): Result[] {
    const { isC, assigned } = this.program;
    this.called.add(routine);
    const after = this.loosened(path, [
      ...keysOf(given.filter((_, at) => routine.parameters[at]?.isReference)),
      // Ada's subprograms see the variables of those around them.
      ...(isC ? [] : [...path.variables.keys()].filter((key) => assigned.has(key))),
    ]);
    const isRecursive = this.open.some((call) => call.routine === routine);
    const variables = new Map(routine.parameters.map(({ key }, at) => [key, values[at] ?? UNKNOWN]));
    this.open.push({ routine, site });
    const ends = isRecursive
      ? undefined
      : attempt(Unreadable, () => this.walk(routine.body(), { steps: path.steps, variables }));
    this.open.pop();
    if (!ends) return [[this.mayAct(routine) ? withHazard(after, "unreadable", site) : after, UNKNOWN]];
    return ends.map(({ steps, jump }) => {
      if (jump?.kind === "goto") return [withHazard({ ...after, steps }, "unreadable", site), UNKNOWN];
      return jump?.kind === "return"
        ? [{ ...after, steps }, jump.value ?? UNKNOWN]
        : [{ ...after, steps, jump }, UNKNOWN];
    });
  }

  /** Whether a routine, or one that it names, names a means to steer the scanner. */
  private mayAct(routine: Routine): boolean {
    const { budget, offer, routines } = this.program;
    const reached = new Set([routine]);
    for (const it of reached) {
      const words = it.words();
      budget.spend(words.length, it.name);
      if (words.some(({ key }) => maySteer(key, offer))) return true;
      for (const { key } of words) for (const other of routines.get(key) ?? []) reached.add(other);
    }
    return false;
  }

  private callStranger({ name: { word }, given, values, site }: Call, path: Path): Result {
    const { program } = this;
    this.mayRaise(path);
    // In Ada, an index looks like a call.
    if (program.offer.variables.has(word.key)) return [path, UNKNOWN];
    this.strangers.add(word.text);
    const reporter = [site.through, word.text].find((name) => name && ERROR_NAME.test(name));
    const reported = reporter ? withHazard(path, "foreignStop", { ...site, word: reporter }) : path;
    const after = this.loosened(reported, keysOf(given));
    const namesMode = given.some(
      (it) => it.kind === "word" && !path.variables.has(it.word.key) && program.modeOf(it.word) !== undefined,
    );
    return [
      namesMode && program.isC ? withHazard(after, "foreignMode", site) : after,
      resultOf(word, values),
    ];
  }
}

/** A function that makes a token is given its kind, or, if it is bison's, is named after it. */
function resultOf(callee: Word, [first, ...others]: readonly Value[]): Value {
  const made = /^make_(\w+)$/.exec(callee.text)?.[1];
  if (made) return { kind: "name", name: made };
  const name = first?.kind === "name" ? first.name : first?.kind === "number" ? first.spelling : undefined;
  const isFixed =
    name && /^[A-Z']/.test(name) && others.every(({ kind }) => kind !== "text" && kind !== "character");
  return isFixed ? { kind: "name", name } : { kind: "unknown", name };
}
