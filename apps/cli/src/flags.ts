// What several commands take.
import { DEFAULT_MAX_STATES } from "@lexgen/compiler";
import { type Command, InvalidArgumentError, Option } from "commander";
import { join } from "node:path";

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const number = /^\d[\d_]*$/.test(text) ? Number(text.replaceAll("_", "")) : NaN;
    if (number >= least && number <= most) return number;
    throw new InvalidArgumentError(
      `It must be a whole number, ${least} ${most < Number.MAX_SAFE_INTEGER ? `to ${most}` : "or more"}.`,
    );
  };
}

export function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

export function withStateLimit(command: Command): Command {
  return command.option(
    "--max-states <count>",
    `the most DFA states for one mode (default: ${DEFAULT_MAX_STATES})`,
    wholeNumber(1),
  );
}

export function templatesOption(): Option {
  const own = join(__dirname, "templates");
  return new Option(
    "--templates <folder>",
    `use these .hbs files in place of lexgen's own, which are in ${own}`,
  );
}
