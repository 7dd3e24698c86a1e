import { BUILT_IN_EMITTERS, chooseTarget, type OptionValue, type Target, UsageError } from "@lexgen/compiler";
import { checkEnding, languageOf } from "../endings";
import { EXIT, type ExitStatus } from "../failure";
import { compileFile, readText, STANDARD_INPUT } from "../io/input";
import { isFolder, isUpToDate, joined, placeFiles, writeOutputs } from "../io/output";
import { print, printDiagnostics, tell } from "../io/terminal";
import { loadPlugIn, plugInFolder, readTemplates } from "../plug-ins";
import { watch } from "../watch";

export interface GenerateFlags {
  target?: string;
  output?: string;
  encoding?: string;
  bufferSize?: number;
  main?: boolean;
  portable?: boolean;
  antlr?: boolean;
  nearley?: boolean;
  chevrotain?: boolean;
  option?: string[];
  templates?: string;
  maxStates?: number;
  force?: boolean;
  anyEnding?: boolean;
  check?: boolean;
  watch?: boolean;
}

type Settings = GenerateFlags & { target: string };

export function generateCommand(path: string, given: GenerateFlags): ExitStatus {
  const flags = { ...given, target: given.target ?? defaultTarget(given) };
  if ((flags.check || flags.watch) && flags.output === undefined)
    throw new UsageError(`--${flags.check ? "check" : "watch"} needs -o PATH`);
  if (!flags.watch) return generateOnce(path, flags);

  if (path === STANDARD_INPUT) throw new UsageError("--watch needs a file, not standard input");
  // What is wrong from the start will not be mended by waiting.
  targetOf(flags);
  readText(path);
  const watched = [path, flags.templates, plugInFolder(flags.target)].filter((it) => it !== undefined);
  watch(watched, () => {
    const isDone = generateOnce(path, flags) === EXIT.done;
    tell("note", `${flags.output} is ${isDone ? "up to date" : "left as it was"}; watching ${path}`);
  });
  return EXIT.done;
}

/** The ending of the output's name chooses. A flag does not, since several targets may come to have it. */
function defaultTarget(flags: GenerateFlags): string {
  const { output = "" } = flags;
  const target = languageOf(output) === "TypeScript" && !isFolder(output) ? "typescript" : "ada";
  for (const flag of ["bufferSize", "main", "portable", "antlr", "nearley", "chevrotain"] as const) {
    const owners = BUILT_IN_EMITTERS.filter(({ options = {} }) => flag in options).map(({ name }) => name);
    if (flags[flag] !== undefined && !owners.includes(target))
      throw new UsageError(`the ${target} target has no option ${flag}; add -t ${owners.join(" or -t ")}`);
  }
  return target;
}

function generateOnce(path: string, flags: Settings): ExitStatus {
  const target = targetOf(flags);
  const { result: files, diagnostics } = compileFile(path, flags).generate(target);
  printDiagnostics(diagnostics);
  if (!files) return EXIT.rejected;
  if (flags.output === undefined) {
    print(joined(files));
    return EXIT.done;
  }

  const toFolder = isFolder(flags.output);
  const languages = files.map(({ name }) => languageOf(name));
  if (!toFolder && !flags.anyEnding) checkEnding(flags.output, languages, `the ${flags.target} target`);
  const outputs = placeFiles(files, flags.output);
  if (flags.check) {
    const stale = outputs.filter((output) => !isUpToDate(output));
    for (const output of stale)
      tell("error", `${output.path} is stale or missing; generate it again without --check`);
    return stale.length > 0 ? EXIT.rejected : EXIT.done;
  }
  writeOutputs(outputs, { input: path, force: flags.force, makeFolder: toFolder });
  if (files.length > outputs.length) {
    tell("note", `${flags.output} holds ${files.length} units: split it with gnatchop, or give -o a folder`);
  }
  return EXIT.done;
}

function targetOf({
  target,
  encoding,
  bufferSize,
  main,
  portable,
  antlr,
  nearley,
  chevrotain,
  option = [],
  templates,
}: Settings): Target {
  const folder = plugInFolder(target);
  const emitter = folder === undefined ? target : loadPlugIn(folder);
  const defaults = chooseTarget(emitter).options;
  return chooseTarget(emitter, {
    encoding,
    options: {
      bufferSize,
      main,
      portable,
      antlr,
      nearley,
      chevrotain,
      ...Object.fromEntries(option.map((text) => parseOption(text, defaults))),
    },
    templates: templates === undefined ? undefined : readTemplates(templates),
  });
}

/** `name` or `name=value`; the option's default tells which type the value has. */
function parseOption(text: string, defaults: Target["options"]): [string, OptionValue] {
  const [, name = "", value = "true"] = /^([^=]*)(?:=(.*))?$/s.exec(text)!;
  if (typeof defaults[name] === "boolean" && /^(true|false)$/.test(value)) return [name, value === "true"];
  return [name, typeof defaults[name] === "number" && /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : value];
}
