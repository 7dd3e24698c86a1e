import { type Command, Option } from "commander";
import { choice, withStateLimit } from "./flags";

/** Commander would take `--no-x` as the negation of an option `x`. */
function negative(flags: string, description: string): Option {
  return Object.assign(new Option(flags, description), { negate: false });
}

/** The flags of aflex that change what a `.l` file matches. */
function withMatchingFlags(command: Command): Command {
  return command
    .option("-i, --ignore-case", "in a .l file, match ASCII letters in either case")
    .addOption(negative("-s, --no-default-rule", "in a .l file, do not echo what no rule matches"));
}

/** For the commands that take the files of both aflex and flex. */
export function withReadingFlags(command: Command): Command {
  return withMatchingFlags(withStateLimit(command)).addOption(
    choice("--dialect <name>", "whose .l file it is, instead of detecting that", ["aflex", "flex"]),
  );
}

export function withAflexFlags(command: Command): Command {
  return withMatchingFlags(command)
    .option("-E, --positions", "keep the lines and columns of tokens, for ayacc")
    .option("-m, --minimal", "write no context clause for the scanner")
    .option("-R, --reentrant", "keep the scanner's state in a context")
    .option("-P, --private", "with -R, make the DFA and IO packages private")
    .option("-I, --interactive", "never read past the line in hand")
    .option("-d, --debug", "make the scanner tell each rule that it accepts")
    .addOption(negative("-L, --no-line-marks", "write no --# line comments"))
    .option("-t, --stdout", "print the scanner, and write only the two packages")
    .option("-v, --statistics", "tell the numbers of rules and states")
    .option("-b, --backtrack", "list where the scanner backs up, in aflex.backtrack")
    .option("-p, --performance", "tell what slows the scanner down")
    .option("-f", "accepted, with no effect")
    .option("-T", "accepted, with no effect")
    .option("--old-names", "write x.a, x_io.a and x_dfa.a, as aflex 1.4 did")
    .option("--portable", "write standard Ada that needs no heap; slower")
    .addOption(new Option("-S, --skeleton [file]").hideHelp());
}
