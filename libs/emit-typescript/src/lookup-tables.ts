import { type PlanSet, type Step, stepsOf, type TemplateData } from "@lexgen/codegen";

/** With more arms than this, one look-up and a jump beat a chain of tests. */
const MOST_CHAINED_ARMS = 6;
/** As in test.hbs: up to this many ranges are compared directly. */
const MOST_COMPARED_RANGES = 2;
const TRAIL_SYMBOL = 129;

export function isSwitch(step: Step): boolean {
  return step.op === "branch" && step.arms.length > MOST_CHAINED_ARMS;
}

/** The ends of a set's ranges. A run over characters above U+FFFF also passes their second halves. */
export function symbolEnds({ symbols, isAstral }: PlanSet): string {
  const ends = symbols.flatMap(({ first, last }) => [first, last]);
  return (isAstral ? [...ends, TRAIL_SYMBOL, TRAIL_SYMBOL] : ends).join(", ");
}

/** The tables that the matching code refers to. */
export function lookupTables(data: TemplateData): object {
  const steps = stepsOf(data.parts);
  const tested = [
    data.lineEnds.set,
    ...steps.flatMap((step) =>
      step.op === "branch" && !isSwitch(step) ? step.arms.map(({ test }) => test) : [],
    ),
    ...data.searchStates.flatMap(({ edges }) => edges.map(({ set }) => set)),
  ];
  const tableSets = new Set([
    ...tested.filter(({ symbols }) => symbols.length > MOST_COMPARED_RANGES),
    ...steps.flatMap((step) => (step.op === "run" ? [step.set] : [])),
  ]);
  const fitsBytes = data.symbolCount <= 0xff;
  return {
    tableSets: [...tableSets].sort((a, b) => a.number - b.number),
    switches: steps.filter(isSwitch),
    fitsBytes,
    symbolArray: fitsBytes ? "Uint8Array" : "Uint32Array",
    tableLength: Math.max(256, data.symbolCount),
  };
}
