export { ada2012Emitter } from "./ada2012";
export { adaEmitter } from "./ada83";
