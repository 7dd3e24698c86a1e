// Builds `.l` files that each hold a whole program, as a project's Makefile would.
import { aflexTarget } from "@lexgen/compiler/aflex";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { generateInto } from "./generated";
import { output, put, read, ROOT } from "./machine";

/** Each `printed` in these files is what the program printed when aflex 1.7 had generated its scanner. */
export const RECORDED = readdirSync(join(ROOT, "e2e/aflex")).map((file) => ({
  name: file.replace(".yaml", ""),
  ...parse(read("e2e/aflex", file)),
}));

export const program = (name, rules, definitions = "") => `${definitions}%%
${rules}
%%
with Ada.Command_Line;
procedure ${name} is
   type Token is (End_Of_Input);
##
begin
   if Ada.Command_Line.Argument_Count > 0 then
      Open_Input (Ada.Command_Line.Argument (1));
   end if;
   Put (Token'Image (YYLex) (1 .. 0));
end ${name};
`;

/** Writes the units of NAME.l into a folder. gnatchop names them all, as `%unit` may call for. */
export function generateAflex(folder, name, scanner, { noDefaultRule, templates, ...options } = {}) {
  const files = generateInto(folder, scanner, {
    target: aflexTarget({}).emitter,
    fileName: `${name}.l`,
    aflex: { noDefaultRule },
    options,
    templates,
  });
  output("gnatchop", ["-q", "-w", ...(/^%unit/m.test(scanner) ? files : [`${name}.ada`])], { cwd: folder });
}

export function edit(folder, name, change) {
  put(folder, { [name]: change(read(folder, name)) });
}

/** What a program prints for Latin-1 input, which it opens by name, or gets from a pipe or a redirection. */
export function printedBy(folder, unit, input, from = "file") {
  put(folder, { input: Buffer.from(input, "latin1") });
  const command = {
    file: "./any_program input",
    pipe: "cat input | ./any_program",
    redirection: "./any_program < input",
  }[from];
  return output("sh", ["-c", command], { cwd: folder, env: { PROGRAM: unit }, encoding: "latin1" });
}
