// What the automaton needs around it, when it is written as nested code.
import { type PlanPart, type PlanSet, type Step, stepsOf, type TemplateData } from "@lexgen/codegen";

/** With more arms than this, one look-up and a jump beat a chain of tests. */
const MOST_CHAINED_ARMS = 6;
/** As in test.hbs: up to this many ranges are compared directly. */
const MOST_COMPARED_RANGES = 2;

export interface NestedCode {
  /** The sets that are tested by a look-up. Line ends and searches have some under either engine. */
  readonly tableSets: readonly PlanSet[];
  /** The branches that look their arm up. */
  readonly switches: readonly Step[];
  /** Whether some step breaks out of the block `match`. */
  readonly leavesMatch: boolean;
  readonly isSplit: boolean;
  readonly hasRegions: boolean;
  readonly partOfRegion: readonly number[];
}

export function isSwitch(step: Step): boolean {
  return step.op === "branch" && step.arms.length > MOST_CHAINED_ARMS;
}

export function nestedCode({ lineEnds, searchStates }: TemplateData, parts: readonly PlanPart[]): NestedCode {
  const steps = stepsOf(parts);
  const tested = [
    lineEnds.set,
    ...steps.flatMap((step) =>
      step.op === "branch" && !isSwitch(step) ? step.arms.map(({ test }) => test) : [],
    ),
    ...searchStates.flatMap(({ edges }) => edges.map(({ set }) => set)),
  ];
  const tableSets = new Set([
    ...tested.filter(({ symbols }) => symbols.length > MOST_COMPARED_RANGES),
    ...steps.flatMap((step) => (step.op === "run" ? [step.set] : [])),
  ]);
  return {
    tableSets: [...tableSets].sort((a, b) => a.number - b.number),
    switches: steps.filter(isSwitch),
    leavesMatch: steps.some((step) => step.op === "remember" || (step.op === "stop" && !step.isImplied)),
    isSplit: parts.length > 1,
    hasRegions: parts.some(({ last }) => last > 1),
    partOfRegion: [0, ...parts.flatMap(({ number, regions }) => regions.map(() => number))],
  };
}
