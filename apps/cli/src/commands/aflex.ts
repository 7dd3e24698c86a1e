import { explain, UsageError } from "@lexgen/compiler";
import {
  aflexTarget,
  formatBackUps,
  formatCosts,
  formatStatistics,
  generateScanner,
} from "@lexgen/compiler/aflex";
import { EXIT, type ExitStatus } from "../failure";
import { isReplaceable } from "../io/aflex-files";
import { isScanner, placeScanner, staleWarning } from "../io/aflex-names";
import { isTerminal, STDIN } from "../io/descriptors";
import { compileFile, type ReadingFlags, STANDARD_INPUT } from "../io/input";
import { joined, MARK, writeOutputs } from "../io/output";
import { print, printDiagnostics, printToStderr, tell } from "../io/terminal";
import { readTemplates } from "../plug-ins";

/** The other flags are the target's options. */
export interface AflexFlags extends ReadingFlags {
  oldNames?: boolean;
  stdout?: boolean;
  statistics?: boolean;
  backtrack?: boolean;
  performance?: boolean;
  skeleton?: string | true;
  templates?: string;
  force?: boolean;
}

export function aflexCommand(given: string | undefined, flags: AflexFlags): ExitStatus {
  if (flags.skeleton !== undefined)
    throw new UsageError(
      "-S cannot work, as lexgen has no skeleton; override a template with --templates FOLDER",
    );
  if (given === undefined && isTerminal(STDIN)) throw new UsageError("name a file, as in `lexgen aflex x.l`");
  const path = given ?? STANDARD_INPUT;
  const { options } = aflexTarget({});
  const target = aflexTarget({
    options: Object.fromEntries(Object.entries(flags).filter(([name]) => name in options)),
    templates: flags.templates === undefined ? undefined : readTemplates(flags.templates),
  });
  const compilation = compileFile(path, { ...flags, language: "aflex", likelyDialect: "aflex" });
  const { result: files, diagnostics } = generateScanner(compilation, target);
  printDiagnostics(diagnostics);
  if (!files) return EXIT.rejected;

  const naming = { oldNames: flags.oldNames === true, isFromStdin: path === STANDARD_INPUT };
  const outputs = placeScanner(
    files.filter((file) => !flags.stdout || !isScanner(file)),
    naming,
  );
  const wantsReport = flags.statistics || flags.backtrack || flags.performance;
  const report = wantsReport ? compilation.use(explain).result : undefined;
  if (report && flags.backtrack)
    outputs.push({ path: "aflex.backtrack", bytes: Buffer.from(`-- ${MARK}\n${formatBackUps(report)}`) });
  writeOutputs(outputs, { input: path, force: flags.force, alsoReplaces: isReplaceable, always: true });
  if (flags.stdout) print(joined(files.filter(isScanner)));
  // With -t, the script names the scanner's file itself.
  const warning = flags.stdout ? undefined : staleWarning(files, naming);
  if (warning) tell("warning", warning);
  if (report && flags.performance) printToStderr(formatCosts(report));
  if (report && flags.statistics) printToStderr(formatStatistics(report));
  return EXIT.done;
}
