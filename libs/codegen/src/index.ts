export { stepsOf } from "./build-plan";
export { configure, emit, type EmitRequest, type Target } from "./emit";
export * from "./emitter";
export { ENCODINGS } from "./encodings";
export { STANDARD_HELPERS } from "./helpers";
export type * from "./plan";
export { rangesOf } from "./set-table";
export { fallsOut } from "./structure";
export { COMPILE_OPTIONS } from "./render";
