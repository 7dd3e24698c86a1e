// What `lexgen aflex` needs. It is an entry of its own, so that the API and the playground do not carry it.
import { configure, type EmitRequest, type Target } from "@lexgen/codegen";
import { aflexEmitter } from "@lexgen/emit-ada";

export { formatBackUps, formatCosts, formatStatistics } from "./report/aflex-reports";

export function aflexTarget(request: EmitRequest): Target {
  return configure(aflexEmitter, request);
}
