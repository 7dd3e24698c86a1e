import { join } from "node:path";
import { read, scratch } from "./machine";

/** `run` starts a program under the command that it is given, which counts the program's instructions. */
export function instructionsOf(run) {
  const file = join(scratch(), "counts");
  const result = run([
    "valgrind",
    "-q",
    "--tool=cachegrind",
    "--cache-sim=no",
    `--cachegrind-out-file=${file}`,
  ]);
  return { result, instructions: Number(/^summary: (\d+)/m.exec(read(file))[1]) };
}
