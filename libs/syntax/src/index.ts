export { ownModeHelp, ownNameHelp } from "./dotted-names";
export { parse } from "./parse";
export { enclosed, ESCAPE, escapeForm } from "./regex-forms";
export { classHelp, explainClass, isPlainlyClass } from "./regex-habits";
export type * from "./tree";
