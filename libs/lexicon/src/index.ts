export { analyze } from "./analyze";
export { CONTROL_NAMES } from "./ascii-names";
export { buildMachine, type Machine, outcomesOf } from "./machine";
export * from "./model";
export { keyOf, suggestion } from "./names";
export { mentions, mentionsModeStatement, reachedStatements } from "./statements";
export { describeSet, labelSet } from "./notation";
