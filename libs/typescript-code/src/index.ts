export type { CodeFacts, Declaration, Export, Use } from "./facts";
export { nodesWithin, walk } from "./parse";
export { factsOf } from "./read";
export { handsOnScanner, mayTakeFromScanner, mayUseVariable } from "./scanner-use";
export { factsSoFar, placeOfEnd } from "./unfinished";
