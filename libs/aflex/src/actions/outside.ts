// Code that steers the scanner from outside the rules.
import { attempt } from "@lexgen/source";
import type { Excerpt } from "../tree";
import { NEXT_MATCH, type Statement } from "./code";
import type { Doubt, DoubtKind, Hazard, Site } from "./doubts";
import { maySteer, withoutPrefix } from "./facilities";
import { Unreadable } from "./limits";
import { isModeStep, type Jump, type Path, START, type Step } from "./paths";
import type { Program, Routine } from "./program";
import { truthOf, UNKNOWN } from "./values";
import { Walker } from "./walker";

export interface OutsideDoubt {
  readonly subject: string;
  readonly doubt: Doubt;
}

/** Choosing the input, reading on in it and reporting errors are what a caller is for. */
const OF_A_CALLER: readonly Hazard[] = [
  "switchInput",
  "scanAgain",
  "changesText",
  "foreignMacro",
  "foreignStop",
];
const ANY_MATCH = { lengths: [0, Infinity] } as const;

const siteOf = ({ start, end, text }: Excerpt): Site => ({ start, end, word: text });

/** `called` are the routines that actions lead to. */
export function outsideDoubts(program: Program, called: ReadonlySet<Routine>): OutsideDoubt[] {
  const { file, conditions, budget, routines } = program;
  const found: OutsideDoubt[] = [];
  const reached = new Set(called);
  const tell = (subject: string, kind: DoubtKind, site: Site | undefined): unknown =>
    site && found.push({ subject, doubt: { kind, site } });
  const walk = (body: () => Statement, start = START): Path[] | undefined => {
    budget.startAction();
    const walker = new Walker(program, ANY_MATCH);
    const paths = attempt(Unreadable, () => walker.body(body(), start));
    if (start === START) for (const routine of walker.calls.called) reached.add(routine);
    return paths;
  };
  const steers = (step: Step): boolean =>
    step.kind === "hazard"
      ? !OF_A_CALLER.includes(step.hazard)
      : !isModeStep(step) || conditions.all.length > 1;
  const leaves = (jump: Jump): boolean =>
    jump.kind === "goto" ? jump.label !== NEXT_MATCH : jump.kind === "return" || jump.kind === "reject";
  const firstDeed = (paths: readonly Path[]): Site | undefined =>
    paths.flatMap(({ steps, jump }) => [...steps.filter(steers), ...(jump && leaves(jump) ? [jump] : [])])[0]
      ?.site;

  for (const { span, body } of program.openings) {
    const paths = walk(body);
    if (paths) tell("the scanner", "opening", firstDeed(paths));
    else tell("the scanner", "unreadable", { ...span, word: "its start" });
  }
  const filter = program.inputFilter?.();
  tell("the scanner", "filtersInput", filter && siteOf(filter));
  const echo = walk(() => program.action({ ...file.rulesMark, text: "ECHO;" }, false));
  tell("the default rule", "defaultRule", echo && firstDeed(echo));

  for (const routine of [...routines.values()].flat()) {
    const { name, parameters } = routine;
    if (reached.has(routine)) continue;
    const paths = walk(routine.body, {
      steps: [],
      variables: new Map(parameters.map(({ key }) => [key, UNKNOWN])),
    });
    if (["yywrap", "YYWRAP"].includes(withoutPrefix(name.key, program.prefix))) {
      const goesOn = ({ jump }: Path): boolean =>
        jump?.kind === "return" && !truthOf(jump.value ?? UNKNOWN, ANY_MATCH.lengths);
      if (!paths || paths.some(goesOn)) tell("the scanner", "wrap", siteOf(name));
    } else if (paths) {
      // What it does through another routine is told there.
      const isOwn = ({ site: { through } }: Step): boolean =>
        !through ||
        !routines.get(program.isC ? through : through.toUpperCase())?.some((it) => !reached.has(it));
      const deed = paths.flatMap(({ steps }) => steps).find((step) => steers(step) && isOwn(step));
      tell(name.text, "outside", deed?.site);
    } else if (routine.words().some(({ key }) => maySteer(key, program.offer)))
      tell("this file", "unreadable", siteOf(name));
  }
  return found;
}
