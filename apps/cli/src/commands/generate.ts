import {
  asBuiltIn,
  BUILT_IN_EMITTERS,
  chooseTarget,
  type GeneratedFile,
  type JavaScriptRequest,
  type OptionValue,
  type Target,
  UsageError,
} from "@lexgen/compiler";
import { checkEnding, languageOf } from "../endings";
import { EXIT, type ExitStatus } from "../failure";
import { compileFile, readText, STANDARD_INPUT } from "../io/input";
import { isFolder, isUpToDate, joined, type Output, placeFiles, writeOutputs } from "../io/output";
import { within } from "../io/paths";
import { print, printDiagnostics, tell } from "../io/terminal";
import {
  hasRoomBeside,
  isOwnSourceMap,
  moduleKindAt,
  placeJavaScript,
  selfContained,
} from "../javascript-files";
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
  module?: string;
  sourceMap?: boolean;
  declarations?: boolean;
  option?: string[];
  templates?: string;
  maxStates?: number;
  force?: boolean;
  anyEnding?: boolean;
  check?: boolean;
  watch?: boolean;
}

/** The flags that set a target's option of the same name. */
const OPTION_FLAGS = ["bufferSize", "main", "portable", "antlr", "nearley", "chevrotain"] as const;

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
  watch(watched, (alsoWatch) => {
    const isDone = generateOnce(path, flags, alsoWatch) === EXIT.done;
    tell("note", `${flags.output} is ${isDone ? "up to date" : "left as it was"}; watching ${path}`);
  });
  return EXIT.done;
}

/** The ending of the output's name chooses. A flag does not, since several targets may come to have it. */
function defaultTarget(flags: GenerateFlags): string {
  const { output = "" } = flags;
  const language = languageOf(output);
  const isNamed = (language === "TypeScript" || language === "JavaScript") && !isFolder(output);
  const target = isNamed ? language.toLowerCase() : "ada";
  for (const flag of OPTION_FLAGS) {
    const owners = BUILT_IN_EMITTERS.filter(({ options = {} }) => flag in options).map(({ name }) => name);
    if (flags[flag] !== undefined && !owners.includes(target))
      throw new UsageError(`the ${target} target has no option ${flag}; add -t ${owners.join(" or -t ")}`);
  }
  return target;
}

/** `imported` is told the files that declarations were read from. */
function generateOnce(
  path: string,
  flags: Settings,
  imported?: (paths: readonly string[]) => void,
): ExitStatus {
  const target = targetOf(flags);
  const { result: files, diagnostics } = compileFile(path, flags).generate(target);
  printDiagnostics(diagnostics);
  if (!files) return EXIT.rejected;
  imported?.(files.flatMap(({ dependencies = [] }) => dependencies));
  if (flags.output === undefined) {
    print(joined(files.map((file) => selfContained(file, path))));
    return EXIT.done;
  }

  const toFolder = isFolder(flags.output);
  const languages = asBuiltIn(target.emitter)?.makesModule
    ? ["JavaScript" as const]
    : files.map(({ name }) => languageOf(name));
  if (!toFolder && !flags.anyEnding) checkEnding(flags.output, languages, `the ${flags.target} target`);
  const outputs = asBuiltIn(target.emitter)?.makesModule
    ? placeModule(files, flags.output, path)
    : placeFiles(files, flags.output);
  if (flags.check) {
    const stale = outputs.filter((output) => !isUpToDate(output));
    for (const output of stale)
      tell("error", `${output.path} is stale or missing; generate it again without --check`);
    return stale.length > 0 ? EXIT.rejected : EXIT.done;
  }
  writeOutputs(outputs, {
    input: path,
    force: flags.force,
    makesDetours: toFolder,
    alsoReplaces: isOwnSourceMap,
  });
  if (files.length > outputs.length) {
    tell("note", `${flags.output} holds ${files.length} units: split it with gnatchop, or give -o a folder`);
  }
  return EXIT.done;
}

function placeModule(files: readonly GeneratedFile[], output: string, lexicon: string): Output[] {
  if (!hasRoomBeside(output)) return placeFiles([selfContained(files[0]!, lexicon, output)], output);
  return placeJavaScript(files, isFolder(output) ? within(output, files[0]!.name) : output, lexicon);
}

/** What the place of the output tells the javascript target. */
function javascriptRequest({
  output,
  module,
  option = [],
  declarations,
}: Settings): JavaScriptRequest & { module?: string } {
  if (!hasRoomBeside(output)) return { module, declarations: false };
  const outputFile = isFolder(output) ? within(output, "") : output;
  const isSaid =
    module !== undefined || /\.[cm]js$/.test(outputFile) || option.some((it) => it.startsWith("module="));
  return {
    outputFile,
    declarations,
    module: isSaid ? module : moduleKindAt(isFolder(outputFile) ? `${outputFile}x.js` : outputFile),
  };
}

function targetOf(flags: Settings): Target {
  const { target, encoding, option = [], templates } = flags;
  const folder = plugInFolder(target);
  const emitter = folder === undefined ? target : loadPlugIn(folder);
  const defaults = chooseTarget(emitter).options;
  const { module, ...request } =
    target === "javascript" ? javascriptRequest(flags) : { module: flags.module };
  return chooseTarget(emitter, {
    ...request,
    sourceMap: flags.sourceMap,
    encoding,
    options: {
      module,
      ...Object.fromEntries(OPTION_FLAGS.map((flag) => [flag, flags[flag]])),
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
