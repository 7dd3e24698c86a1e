// How the files that a lexicon includes are found. No library reads one by itself.
import { keyOf } from "./names";

export interface IncludeOptions {
  /**
   * Gives the text of a file that `pragma Include` names, or undefined if there is none. If it throws, the
   * message is shown at the pragma. It is called once for each file.
   */
  readonly readInclude?: (path: string) => string | undefined;
  /**
   * Gives the path of the file that the file `from` calls `written`; an empty `written` asks for `from` itself.
   * Equal paths are one file. Unless given, `written` is joined to the folder of `from`.
   */
  readonly resolveInclude?: (written: string, from: string) => string;
}

/** False only where reading the text would find no `pragma Include`, and so can be spared. */
export function mayInclude(text: string): boolean {
  return keyOf(text).includes("INCLUDE");
}

/** Joins the two as text, with `.` and `..` worked out. */
export function joinInclude(written: string, from: string): string {
  const isAbsolute = /^([A-Za-z]:)?[/\\]/.test(written);
  const path = isAbsolute ? written : written === "" ? from : from.replace(/[^/\\]*$/, "") + written;
  const [root] = /^([A-Za-z][\w+.-]*:(?=[/\\]))?[/\\]*/.exec(path)!;
  const steps: string[] = [];
  for (const step of path.slice(root.length).split(/[/\\]+/)) {
    if (step === ".." && (steps.at(-1) ?? "..") !== "..") steps.pop();
    else if (step !== "." && !(step === ".." && root)) steps.push(step);
  }
  const separator = from.includes("\\") && !from.includes("/") ? "\\" : "/";
  return root + steps.join(separator) || ".";
}
