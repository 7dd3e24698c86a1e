import { UsageError } from "@lexgen/compiler";
import { TEXT_ENCODINGS } from "@lexgen/files";
import { SAMPLING_DEFAULTS, SAMPLING_RANGES } from "@lexgen/proving/sample-options";
import { InvalidArgumentError, type Command } from "commander";
import { choice, wholeNumber } from "./flags";

/** For each flag that only serves others: one of those must be given. */
const NEEDS: Readonly<Record<string, readonly string[]>> = {
  all: ["update"],
  force: ["update", "samples"],
  ignoreKinds: ["against"],
  timeout: ["against"],
  ...Object.fromEntries(
    ["count", "seed", "ascii", "maxProbes"].map((name) => [name, ["against", "samples"]]),
  ),
};

function notBlank(text: string): string {
  if (text.trim() === "") throw new InvalidArgumentError("It cannot be empty.");
  return text;
}

export function withTestFlags(command: Command): Command {
  const { count, seed, maxProbes } = SAMPLING_DEFAULTS;
  return command
    .option("--update", "record the tokens of each file in FILE.tokens, instead of comparing them")
    .option("--all", "record skipped tokens too")
    .option("--coverage", "list the tokens and alternatives that no test reaches")
    .option(
      "--against <command>",
      "compare with another scanner, which prints a JSON object for each token",
      notBlank,
    )
    .option("--ignore-kinds", "leave that scanner's kinds out of the comparison")
    .option("--timeout <seconds>", "how long it may take for one input", wholeNumber(1, 86_400), 10)
    .option("--samples <folder>", "write inputs that take every edge, each with its tokens", notBlank)
    .option(
      "--count <number>",
      "how many random runs of tokens the samples hold",
      wholeNumber(...SAMPLING_RANGES.count),
      count,
    )
    .option("--seed <number>", "chooses those runs", wholeNumber(...SAMPLING_RANGES.seed), seed)
    .option("--ascii", "keep the samples to ASCII")
    .option(
      "--max-probes <count>",
      "how thorough the samples may grow",
      wholeNumber(...SAMPLING_RANGES.maxProbes),
      maxProbes,
    )
    .option("--run", "run the lexicon's %{ %} code")
    .option("--force", "overwrite a file that lexgen did not generate")
    .addOption(choice("--input-encoding <name>", "instead of detecting it", TEXT_ENCODINGS))
    .hook("preAction", () => {
      const isGiven = (name: string): boolean => command.getOptionValueSource(name) === "cli";
      for (const option of command.options) {
        const needed = NEEDS[option.attributeName()];
        if (needed && isGiven(option.attributeName()) && !needed.some(isGiven))
          throw new UsageError(`${option.long} needs --${needed.join(" or --")}`);
      }
    });
}
