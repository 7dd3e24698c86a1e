export { DEFAULT_MAX_STATES } from "@lexgen/automaton";
export {
  type Emitter,
  type Encoding,
  ENCODINGS,
  type GeneratedFile,
  type OptionValue,
  type Target,
  UsageError,
} from "@lexgen/codegen";
export type { Machine } from "@lexgen/lexicon";
export { noteUnfollowed } from "./action-effects";
export { type Diagnostic, formatDiagnostic, type Paint } from "./diagnostics";
export { buildGraphs, type Graph, type GraphRequest, STAGES } from "./graph";
export { formatDot, judgeSize } from "./graph-dot";
export { Interpreter, ModeStackOverflow, type Token, type TokenSink } from "./interpreter";
export { BUILT_IN_EMITTERS, chooseTarget, Compilation, type CompileOptions } from "./pipeline";
export { explain, type Report } from "./report";
export { type TraceStep, traceScan } from "./trace";
export { formatReport } from "./report-text";
