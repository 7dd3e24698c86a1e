export * from "./actions";
export * from "./aflex";
export * from "./ascii-names";
export { buildMachine, type Machine, winnersOf } from "./machine";
export * from "./model";
export { describeSet, labelSet } from "./notation";
export type * from "./origin";
export * from "./pragmas";
export * from "./statements";
