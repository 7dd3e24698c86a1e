export type { ClassShape, CodeFacts, CodeString, Declaration, Maker, Member, Use } from "./facts";
export { type Block, factsOf } from "./read";
export { handsOnScanner, mayTakeFromScanner, mayUseVariable } from "./scanner-use";
export { factsSoFar, placeOfEnd } from "./unfinished";
