import { STAGES, UsageError } from "@lexgen/compiler";
import { TEXT_ENCODINGS } from "@lexgen/files";
import { Command, Option } from "commander";
import { withAflexFlags, withReadingFlags } from "./aflex-flags";
import { aflexCommand, type AflexFlags } from "./commands/aflex";
import { type CheckFlags, checkCommand } from "./commands/check";
import { convertCommand, type ConvertFlags } from "./commands/convert";
import { diffCommand, type DiffFlags } from "./commands/diff";
import { generateCommand, type GenerateFlags } from "./commands/generate";
import { graphCommand, type GraphFlags } from "./commands/graph";
import { lspCommand } from "./commands/lsp";
import { DEFAULT_PORT, playgroundCommand } from "./commands/playground";
import { scanCommand, type ScanFlags } from "./commands/scan";
import { testCommand } from "./commands/test";
import { EXIT, type ExitStatus } from "./failure";
import { choice, templatesOption, wholeNumber, withStateLimit } from "./flags";
import { isTerminal, STDIN } from "./io/descriptors";
import { STANDARD_INPUT } from "./io/input";
import { print, printToStderr } from "./io/terminal";
import { withTargetFlags } from "./target-flags";
import { withTestFlags } from "./test-flags";
import type { TestFlags } from "./testing/tester";

/** Filled in by the build, from package.json. */
declare const LEXGEN_VERSION: string;

function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`;
}

/** The command line, as far as one with this `firstWord` needs it. Each command hands its exit status to `finish`. */
export function createProgram(finish: (status: ExitStatus) => void, firstWord?: string): Command {
  const program = new Command("lexgen")
    .description("Generates scanners for Ada and TypeScript from patterns in the Ada manual's BNF.")
    .usage("[options] < SPEC > OUT\n       lexgen <command> [options]")
    .version(LEXGEN_VERSION)
    .enablePositionalOptions()
    .helpCommand(true)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => print(text),
      writeErr: printToStderr,
      outputError: (text, write) => write(`lexgen: ${text}`),
    });
  const inspection = (name: string, description: string): Command =>
    withReadingFlags(program.command(name))
      .description(description)
      .argument("<spec>", "the lexicon or .l file; - for standard input");

  withTargetFlags(
    program
      .command("generate")
      .description("write a scanner")
      .argument("<spec>", "the lexicon; - for standard input")
      .option(
        "-o, --output <path>",
        "a file, or a folder (existing, or ending in /); with no -t, a .ts or .js file chooses the target",
      ),
  )
    .option("--force", "overwrite a file that lexgen did not generate")
    .option("--any-ending", "do not warn when the file's ending names another language")
    .addOption(
      new Option("--check", "write nothing, and fail if the output on disk is stale").conflicts("watch"),
    )
    .option("--watch", "generate again whenever the lexicon changes")
    .addHelpText(
      "after",
      examples(
        "lexgen generate calc.lexicon -o src/",
        "lexgen generate json.lexicon -t typescript -o src/json.ts --watch",
        "lexgen generate json.lexicon -t ada2012 --main -o build/",
      ),
    )
    .action((path: string, flags: GenerateFlags) => finish(generateCommand(path, flags)));
  // Builds run it most, and describing the others takes a few per cent of a short run.
  if (firstWord === "generate") return program;

  inspection("check", "explain a lexicon: diagnostics, sizes, ties and backing up")
    .addOption(choice("--format <name>", "for people or for tools", ["text", "json"]).default("text"))
    .option("--strict", "fail on warnings too")
    .addHelpText("after", examples("lexgen check calc.lexicon --strict"))
    .action((path: string, flags: CheckFlags) => finish(checkCommand(path, flags)));

  inspection("scan", "run a lexicon on some input, with no compiler")
    .argument("[input]", "the text to scan; - for standard input", STANDARD_INPUT)
    .addOption(
      choice("--format <name>", "a table, or one JSON object a line", ["table", "json"]).default("table"),
    )
    .option("--all", "show skipped tokens too")
    .option("--run", "run the lexicon's %{ %} code, and show the values that it returns")
    .addOption(choice("--input-encoding <name>", "instead of detecting it", TEXT_ENCODINGS))
    .addHelpText(
      "after",
      examples("lexgen scan calc.lexicon sums.txt", "echo '1 + 2' | lexgen scan calc.lexicon --format json"),
    )
    .action(async (path: string, input: string, flags: ScanFlags) =>
      finish(await scanCommand(path, input, flags)),
    );

  withTestFlags(inspection("test", "run a lexicon's tests, or hold it to another scanner"))
    .argument("[inputs...]", "files, or folders of them, whose tokens are recorded in FILE.tokens")
    .addHelpText(
      "after",
      examples(
        "lexgen test calc.lexicon tests/ --update",
        "lexgen test calc.lexicon tests/ --coverage",
        "lexgen test calc.lexicon --against 'node old-lexer.js'",
      ),
    )
    .action(async (path: string, inputs: string[], flags: TestFlags) =>
      finish(await testCommand(path, inputs, flags)),
    );

  withReadingFlags(program.command("diff"))
    .description("prove that two lexicons scan alike, or show the shortest inputs on which they do not")
    .argument("<old>", "a lexicon or .l file; - for standard input")
    .argument("<new>", "another")
    .addOption(choice("--format <name>", "for people or for tools", ["text", "json"]).default("text"))
    .option("--ignore-kinds", "compare only where tokens start and end, and which are skipped")
    .addOption(
      choice("--input-encoding <name>", "how a lexicon reads the input of a .l file", ["utf-8", "latin-1"]),
    )
    .addHelpText("after", examples("git show HEAD:calc.lexicon | lexgen diff - calc.lexicon"))
    .action((old: string, newer: string, flags: DiffFlags) => finish(diffCommand(old, newer, flags)));

  inspection("graph", "draw the automaton")
    .addOption(choice("--stage <name>", "which automaton", STAGES).default("minimal"))
    .addOption(choice("--format <name>", "dot, unless -o names an .svg file", ["dot", "svg"]))
    .addOption(new Option("--pattern <name>", "only this pattern").conflicts("mode"))
    .option("--mode <name>", "only this mode")
    .option("-o, --output <file>", "instead of standard output")
    .option("--force", "overwrite a file that lexgen did not generate")
    .option("--any-ending", "do not warn when the file's ending names another language")
    .addHelpText("after", examples("lexgen graph calc.lexicon --pattern Number --stage nfa -o number.svg"))
    .action(async (path: string, flags: GraphFlags) => finish(await graphCommand(path, flags)));

  withStateLimit(withAflexFlags(program.command("aflex")))
    .description("stand in for aflex: write x.ada, x_io and x_dfa in the current folder")
    .argument("[file]", "the aflex file; standard input if there is none")
    .addOption(templatesOption())
    .option("--force", "overwrite a file that neither lexgen nor aflex generated")
    .addHelpText("after", examples("lexgen aflex -is calc_lex.l && gnatchop -w calc_lex.ada"))
    .action((path: string | undefined, flags: AflexFlags) => finish(aflexCommand(path, flags)));

  withReadingFlags(program.command("convert"))
    .description("turn an aflex or flex file into a lexicon")
    .argument("<file>", "the .l file; - for standard input")
    .option("-o, --output <file>", "instead of standard output")
    .option("--force", "overwrite the file if it exists")
    .addHelpText("after", examples("lexgen convert -i calc_lex.l -o calc.lexicon"))
    .action((path: string, flags: ConvertFlags) => finish(convertCommand(path, flags)));

  program
    .command("playground")
    .description("serve the playground on this computer")
    .option(
      "--port <number>",
      `0 for any free one (default: ${DEFAULT_PORT}, if it is free)`,
      wholeNumber(0, 65_535),
    )
    .addHelpText("after", examples("lexgen playground --port 8000"))
    .action(async ({ port }: { port?: number }) => finish(await playgroundCommand(port)));

  withStateLimit(program.command("lsp"))
    .description("serve an editor, by the Language Server Protocol")
    .option("--stdio", "talk on standard input and output, which is the only way")
    .option("--clientProcessId <id>", "end when this process does", wholeNumber(1))
    .addHelpText("after", examples("lexgen lsp --stdio"))
    .action(({ maxStates }: { maxStates?: number }) => lspCommand(maxStates));

  // Commands inherit settings as they are made, so what is for the filter form alone comes last.
  return withTargetFlags(program)
    .allowExcessArguments()
    .addHelpText(
      "after",
      examples(
        "lexgen < calc.lexicon > calc.adb",
        "lexgen generate calc.lexicon -t typescript -o src/",
        "lexgen scan calc.lexicon sums.txt",
        "lexgen aflex -s calc_lex.l",
        "lexgen help generate",
      ),
    )
    .hook("preSubcommand", () => {
      const early = program.options.find(
        (option) => program.getOptionValueSource(option.attributeName()) === "cli",
      );
      if (early) throw new UsageError(`${early.long} must come after the command`);
    })
    .action((flags: GenerateFlags) => finish(filter(program, flags)));
}

/** The original's form: standard input to standard output. */
function filter(program: Command, flags: GenerateFlags): ExitStatus {
  const [word] = program.args;
  if (word !== undefined) {
    const names = program.commands.map((command) => command.name()).join(", ");
    throw new UsageError(
      /[./]/.test(word)
        ? `a file needs a command: try \`lexgen generate ${word}\``
        : `unknown command ${word}; there are ${names}`,
    );
  }
  if (!isTerminal(STDIN)) return generateCommand(STANDARD_INPUT, flags);
  program.outputHelp();
  return EXIT.done;
}
