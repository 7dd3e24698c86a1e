import { formatDiagnostic, generate } from "@lexgen/lexgen";
import { transform } from "sucrase";
import { join } from "node:path";
import { output, put, readInclude, ROOT, run } from "./machine";

export function generateFiles(lexicon, options) {
  const { ok, files, diagnostics } = generate(lexicon, { readInclude, ...options });
  if (!ok) throw new Error(`${diagnostics.map(formatDiagnostic).join("\n")}\n${lexicon}`);
  return files;
}

export function generateInto(folder, lexicon, options) {
  const files = generateFiles(lexicon, options);
  put(
    folder,
    Object.fromEntries(files.map(({ name, text, encoding }) => [name, Buffer.from(text, encoding)])),
  );
  return files.map(({ name }) => name);
}

/** Generates a TypeScript scanner, and gives its exports. */
export function loadScanner(lexicon, options = {}, templates = {}) {
  return loadTypeScript(generateFiles(lexicon, { target: "typescript", options, templates })[0].text);
}

export function loadTypeScript(text) {
  const exports = {};
  new Function(
    "exports",
    "require",
    transform(text, { transforms: ["typescript", "imports"], disableESTransforms: true }).code,
  )(exports, require);
  return exports;
}

export async function collect(tokens) {
  const all = [];
  for await (const token of tokens) all.push(token);
  return all;
}

/** Fails unless the TypeScript files of a folder are clean under the checks that users turn on. */
export function typeCheck(folder, extra = {}, tsc = join(ROOT, "node_modules/typescript/bin/tsc")) {
  const compilerOptions = {
    strict: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    noUncheckedIndexedAccess: true,
    erasableSyntaxOnly: true,
    noImplicitOverride: true,
    noFallthroughCasesInSwitch: true,
    noEmit: true,
    skipLibCheck: true,
    target: "es2022",
    lib: ["es2022"],
    types: [],
    module: "preserve",
    paths: {
      antlr4ng: [join(ROOT, "node_modules/antlr4ng/dist/index.d.ts")],
      chevrotain: [join(ROOT, "node_modules/chevrotain/chevrotain.d.ts")],
    },
    ...extra,
  };
  put(folder, { "tsconfig.json": JSON.stringify({ compilerOptions }) });
  return output(process.execPath, [tsc, "-p", folder]);
}

export const ADA_EDITIONS = ["-gnat83", "-gnat95", "-gnat2012"];

/** Every warning is an error. */
export const ADA_WARNINGS = ["-gnatwa", "-gnatwe"];

export function checkAda(folder, files, editions = [...ADA_EDITIONS, "-gnat2022"]) {
  for (const edition of editions) {
    const { status, stderr } = run("gcc", ["-c", "-gnatc", edition, ...ADA_WARNINGS, ...files], {
      cwd: folder,
    });
    expect({ edition, status, stderr }).toEqual({ edition, status: 0, stderr: "" });
  }
}

export function buildAda(folder, main, flags = ADA_WARNINGS) {
  output("gnatmake", ["-q", "-j2", "-f", ...flags, main], { cwd: folder });
  return join(folder, main.replace(/\.adb$/, ""));
}

/** Builds main procedures with one bind and one link. Gives for each a function that runs it, like `output`. */
export function buildAdaPrograms(folder, mains, flags = ADA_WARNINGS) {
  const units = mains.map((main) => main.replace(/\.adb$/, ""));
  put(folder, {
    "any_program.adb": `pragma Ada_2012;
with Ada.Environment_Variables;
${units.map((unit) => `with ${unit};`).join("\n")}
procedure Any_Program is
  Wanted : constant String := Ada.Environment_Variables.Value ("PROGRAM");
begin
  ${units.map((unit) => `if Wanted = "${unit}" then ${unit}; end if;`).join("\n  ")}
end Any_Program;`,
  });
  const program = buildAda(folder, "any_program.adb", flags);
  return units.map(
    (unit) =>
      (args = [], options = {}) =>
        output(program, args, { ...options, env: { ...options.env, PROGRAM: unit } }),
  );
}
