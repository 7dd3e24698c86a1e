import { asBuiltIn, UsageError } from "@lexgen/compiler";
import { IncludedFiles } from "@lexgen/files";
import { checkEnding, languageOf } from "../endings";
import { EXIT, type ExitStatus } from "../failure";
import { compileFile, includedIn, type ReadingFlags, readText, STANDARD_INPUT } from "../io/input";
import { isFolder, isUpToDate, joined, placeFiles, writeOutputs } from "../io/output";
import { print, printDiagnostics, tell } from "../io/terminal";
import { isOwnSourceMap, placeModule, selfContained } from "../javascript-files";
import { plugInFolder } from "../plug-ins";
import { defaultTarget, type TargetFlags, targetOf } from "../target-flags";
import { type AlsoWatch, watch } from "../watch";

export interface GenerateFlags extends TargetFlags, ReadingFlags {
  force?: boolean;
  anyEnding?: boolean;
  check?: boolean;
  watch?: boolean;
}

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

/** `imported` is told the included files, and those that declarations were read from. */
function generateOnce(
  path: string,
  flags: GenerateFlags & { target: string },
  imported?: AlsoWatch,
): ExitStatus {
  const target = targetOf(flags.target, flags);
  const included = new IncludedFiles(path);
  const compilation = compileFile(path, flags, included);
  imported?.([...included.stamps.keys()], included.stamps);
  const { result: files, diagnostics } = compilation.generate(target);
  printDiagnostics(diagnostics);
  if (!files) return EXIT.rejected;
  imported?.(files.flatMap(({ dependencies = [] }) => dependencies));
  if (flags.output === undefined) {
    print(joined(files.map((file) => selfContained(file, path))));
    return EXIT.done;
  }

  const toFolder = isFolder(flags.output);
  const languages = files.map(({ name }) => languageOf(name));
  if (!toFolder && !flags.anyEnding) checkEnding(flags.output, languages, `the ${flags.target} target`);
  const place = asBuiltIn(target.emitter)?.makesModule ? placeModule : placeFiles;
  const outputs = place(files, flags.output, path);
  if (flags.check) {
    const stale = outputs.filter((output) => !isUpToDate(output));
    for (const output of stale)
      tell("error", `${output.path} is stale or missing; generate it again without --check`);
    return stale.length > 0 ? EXIT.rejected : EXIT.done;
  }
  writeOutputs(outputs, {
    input: path,
    included: includedIn(compilation.machine!),
    force: flags.force,
    makesDetours: toFolder,
    alsoReplaces: isOwnSourceMap,
  });
  if (files.length > outputs.length) {
    tell("note", `${flags.output} holds ${files.length} units: split it with gnatchop, or give -o a folder`);
  }
  return EXIT.done;
}
