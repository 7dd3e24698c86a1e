// The flags that choose a target and its settings.
import {
  ADAPTERS,
  asBuiltIn,
  BUILT_IN_EMITTERS,
  chooseTarget,
  type OptionValue,
  type Target,
  UsageError,
} from "@lexgen/compiler";
import { type Command, Option } from "commander";
import { languageOf } from "./endings";
import { choice, templatesOption, wholeNumber, withStateLimit } from "./flags";
import { isFolder } from "./io/output";
import { type ModuleFlags, moduleRequest } from "./javascript-files";
import { loadPlugIn, plugInFolder, readTemplates } from "./plug-ins";

export interface TargetFlags extends ModuleFlags {
  target?: string;
  encoding?: string;
  sourceMap?: boolean;
  templates?: string;
}

/** Each sets the target's option of the same name. */
const OPTION_FLAGS = [
  new Option("--buffer-size <length>", "ada: the longest token (default: 65536)").argParser(wholeNumber(1)),
  new Option("--main", "ada2012: add a program that prints the tokens of a file"),
  new Option("--portable", "ada2012: standard Ada, for any compiler and processor"),
  ...Object.entries(ADAPTERS).map(
    ([name, { summary }]) =>
      new Option(`--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`, `typescript: ${summary}`),
  ),
];

export function withTargetFlags(command: Command): Command {
  const targets = BUILT_IN_EMITTERS.map(({ name }) => name).join(", ");
  command
    .option("-t, --target <name>", `${targets}, ./folder or a package (default: ada)`)
    .option("--encoding <name>", "what the Ada targets scan: latin-1 or utf-8");
  for (const flag of OPTION_FLAGS) command.addOption(flag);
  command
    .addOption(choice("--module <kind>", "javascript: instead of going by package.json", ["esm", "commonjs"]))
    .option("--source-map", "javascript: lead stack traces to the lexicon")
    .option("--no-declarations", "javascript: write no .d.ts file")
    .option(
      "--option <name[=value]>",
      "set any other option of the target",
      (text, earlier: string[] = []) => [...earlier, text],
    )
    .addOption(templatesOption());
  return withStateLimit(command);
}

function flaggedOptions(flags: TargetFlags): [string, OptionValue][] {
  const names = OPTION_FLAGS.map((flag) => flag.attributeName());
  return Object.entries(flags).filter(([name]) => names.includes(name));
}

/** The ending of the output's name chooses. A flag does not, since several targets may come to have it. */
export function defaultTarget(flags: TargetFlags): string {
  const { output = "" } = flags;
  const language = languageOf(output);
  const isNamed = (language === "TypeScript" || language === "JavaScript") && !isFolder(output);
  const target = isNamed ? language.toLowerCase() : "ada";
  for (const [flag] of flaggedOptions(flags)) {
    const owners = BUILT_IN_EMITTERS.filter(({ options = {} }) => flag in options).map(({ name }) => name);
    if (!owners.includes(target))
      throw new UsageError(`the ${target} target has no option ${flag}; add -t ${owners.join(" or -t ")}`);
  }
  return target;
}

export function targetOf(name: string, flags: TargetFlags): Target {
  const { encoding, sourceMap, option = [], templates } = flags;
  const folder = plugInFolder(name);
  const chosen = folder === undefined ? name : loadPlugIn(folder);
  const defaults = chooseTarget(chosen);
  const { module, ...request } = asBuiltIn(defaults.emitter)?.makesModule
    ? moduleRequest(flags)
    : { module: flags.module };
  const options = [...flaggedOptions(flags), ...option.map((text) => parseOption(text, defaults.options))];
  return chooseTarget(chosen, {
    ...request,
    sourceMap,
    encoding,
    options: { module, ...Object.fromEntries(options) },
    templates: templates === undefined ? undefined : readTemplates(templates),
  });
}

/** `name` or `name=value`; the option's default tells which type the value has. */
function parseOption(text: string, defaults: Target["options"]): [string, OptionValue] {
  const [, name = "", value = "true"] = /^([^=]*)(?:=(.*))?$/s.exec(text)!;
  if (typeof defaults[name] === "boolean" && /^(true|false)$/.test(value)) return [name, value === "true"];
  return [name, typeof defaults[name] === "number" && /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : value];
}
