// The bodies of the scanner's own functions, which are most of a module and say nothing about its interface.
import type { Node } from "@babel/types";
import type { Span } from "@lexgen/source";
import { holdsCode, type Parsed, unexported } from "./tree";

export interface Body extends Span {
  readonly node: Node;
  /** Where the function or the method starts. */
  readonly heading: number;
}

/** What is between the braces, for each function and method of the module that states its result and holds no `%{ %}`. */
export function ownBodies({ code, file }: Parsed): Body[] {
  return file.program.body
    .map(unexported)
    .flatMap((it): Node[] => (it.type === "ClassDeclaration" ? it.body.body : [it]))
    .flatMap((it) =>
      (it.type === "FunctionDeclaration" || it.type === "ClassMethod") &&
      it.returnType &&
      !holdsCode(code, it)
        ? { node: it.body, heading: it.start!, start: it.body.start! + 1, end: it.body.end! - 1 }
        : [],
    );
}
