import { explain, type GeneratedFile, UsageError } from "@lexgen/compiler";
import { aflexTarget, formatBackUps, formatCosts, formatStatistics } from "@lexgen/compiler/aflex";
import { type MatchingFlags, withAflexSettings } from "../aflex-flags";
import { EXIT, type ExitStatus } from "../failure";
import { isFromAflex } from "../io/aflex-files";
import { isTerminal, STDIN } from "../io/descriptors";
import { compileFile, STANDARD_INPUT } from "../io/input";
import { joined, MARK, type Output, writeOutputs } from "../io/output";
import { print, printDiagnostics, printToStderr } from "../io/terminal";
import { readTemplates } from "../plug-ins";

export interface AflexFlags extends MatchingFlags {
  positions?: boolean;
  minimal?: boolean;
  reentrant?: boolean;
  private?: boolean;
  interactive?: boolean;
  debug?: boolean;
  noLineMarks?: boolean;
  stdout?: boolean;
  statistics?: boolean;
  backtrack?: boolean;
  performance?: boolean;
  skeleton?: string | true;
  templates?: string;
  maxStates?: number;
  force?: boolean;
}

const TARGET_OPTIONS = [
  "positions",
  "minimal",
  "reentrant",
  "private",
  "interactive",
  "debug",
  "noLineMarks",
] as const;

export function aflexCommand(given: string | undefined, flags: AflexFlags): ExitStatus {
  if (flags.skeleton !== undefined)
    throw new UsageError(
      "-S cannot work, as lexgen has no skeleton; override a template with --templates FOLDER",
    );
  if (given === undefined && isTerminal(STDIN)) throw new UsageError("name a file, as in `lexgen aflex x.l`");
  const path = given ?? STANDARD_INPUT;
  const target = aflexTarget({
    options: Object.fromEntries(TARGET_OPTIONS.map((name) => [name, flags[name]])),
    templates: flags.templates === undefined ? undefined : readTemplates(flags.templates),
  });
  const settings = withAflexSettings({ ...flags, likelyDialect: "aflex" });
  const compilation = compileFile(path, { ...settings, language: "aflex" });
  const { result: files, diagnostics } = compilation.generate(target);
  printDiagnostics(diagnostics);
  if (!files) return EXIT.rejected;

  const scanner = files.find(isScanner)!;
  const outputs = files.filter((file) => !flags.stdout || file !== scanner).map((file) => place(file, path));
  const wantsReport = flags.statistics || flags.backtrack || flags.performance;
  const report = wantsReport ? compilation.use(explain).result : undefined;
  if (report && flags.backtrack)
    outputs.push({ path: "aflex.backtrack", bytes: Buffer.from(`-- ${MARK}\n${formatBackUps(report)}`) });
  writeOutputs(outputs, { input: path, force: flags.force, alsoReplaces: isFromAflex, always: true });
  if (flags.stdout) print(joined([scanner]));
  if (report && flags.performance) printToStderr(formatCosts(report));
  if (report && flags.statistics) printToStderr(formatStatistics(report));
  return EXIT.done;
}

function isScanner({ name }: GeneratedFile): boolean {
  return name.endsWith(".ada");
}

/** In the current folder, wherever the input is. For standard input, aflex gives the scanner another ending. */
function place(file: GeneratedFile, input: string): Output {
  const path = input === STANDARD_INPUT ? file.name.replace(/\.ada$/, ".adb") : file.name;
  return { path, bytes: joined([file]) };
}
