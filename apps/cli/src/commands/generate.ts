import { UsageError } from "@lexgen/compiler";
import { checkEnding } from "../endings";
import { EXIT, type ExitStatus } from "../failure";
import { compileFile, readText, STANDARD_INPUT } from "../io/input";
import { isFolder, isUpToDate, writeOutputs } from "../io/output";
import { print, printDiagnostics, tell } from "../io/terminal";
import { isOwnSourceMap } from "../javascript-files";
import { plugInFolder } from "../plug-ins";
import { defaultTarget, type TargetFlags, targetOf } from "../target-flags";
import { watch } from "../watch";

export interface GenerateFlags extends TargetFlags {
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
  targetOf(flags.target, flags);
  readText(path);
  const watched = [path, flags.templates, plugInFolder(flags.target)].filter((it) => it !== undefined);
  watch(watched, (alsoWatch) => {
    const isDone = generateOnce(path, flags, alsoWatch) === EXIT.done;
    tell("note", `${flags.output} is ${isDone ? "up to date" : "left as it was"}; watching ${path}`);
  });
  return EXIT.done;
}

/** `imported` is told the files that declarations were read from. */
function generateOnce(
  path: string,
  flags: Settings,
  imported?: (paths: readonly string[]) => void,
): ExitStatus {
  const { target, placement } = targetOf(flags.target, flags);
  const { result: files, diagnostics } = compileFile(path, flags).generate(target);
  printDiagnostics(diagnostics);
  if (!files) return EXIT.rejected;
  imported?.(files.flatMap(({ dependencies = [] }) => dependencies));
  if (flags.output === undefined) {
    print(placement.printed(files, path));
    return EXIT.done;
  }

  const toFolder = isFolder(flags.output);
  if (!toFolder && !flags.anyEnding)
    checkEnding(flags.output, placement.languagesOf(files), `the ${flags.target} target`);
  const outputs = placement.place(files, flags.output, path);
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
