export { languageOf } from "@lexgen/aflex/language";
export { DEFAULT_MAX_STATES } from "@lexgen/automaton";
export {
  asBuiltIn,
  type Emitter,
  ENCODINGS,
  type GeneratedFile,
  type JavaScriptRequest,
  type OptionValue,
  type SourceMap,
  type Target,
  UsageError,
} from "@lexgen/codegen";
export { ADAPTERS } from "@lexgen/emit-typescript";
export { kindsOf, type Machine, reportLibrary, type Wording } from "@lexgen/model";
export { type Effect, effectOf, NO_EFFECT } from "./interpreter/action-effects";
export { maySteer, steeringActions } from "./interpreter/steering";
export { noteUnfollowed } from "./interpreter/unfollowed";
export { type Diagnostic, formatDiagnostic, locate, type Paint } from "./diagnostics";
export { buildGraphs, type GraphRequest, STAGES } from "./graph/graph";
export { formatDot, judgeSize } from "./graph/graph-dot";
export { Interpreter, type Match, ScannerFault, type Token } from "./interpreter/interpreter";
export type { Part } from "./interpreter/part-reader";
export { BUILT_IN_EMITTERS, checkStateLimit, chooseTarget, Compilation } from "./pipeline";
export { type CompileOptions, READERS } from "./readers";
export { buildRunnable, type Runnable } from "./runnable";
export { explain } from "./report/report";
export { traceScan, type TraceStep } from "./interpreter/trace";
export { describeTies, formatReport } from "./report/report-text";
