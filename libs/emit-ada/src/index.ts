export { ada2012Emitter } from "./ada2012/emitter";
export { adaEmitter } from "./ada83/emitter";
export { aflexEmitter } from "./aflex/emitter";
export { RESERVED_IN_83, RESERVED_LATER } from "./words/ada-words";
