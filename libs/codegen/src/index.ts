export { stepsOf } from "./plan/build-plan";
export { configure, emit, type EmitRequest, type Target } from "./emit";
export * from "./emitter";
export { ENCODINGS } from "./plan/encodings";
export { STANDARD_HELPERS } from "./render/helpers";
export type * from "./plan/plan";
export { rangesOf } from "./plan/set-table";
export { fallsOut } from "./structure/structure";
export { COMPILE_OPTIONS } from "./render/render";
