export * from "./cutting";
export * from "./declarations";
export * from "./names";
export * from "./nesting";
export * from "./sentences";
