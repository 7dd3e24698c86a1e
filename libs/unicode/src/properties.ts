import { cached, CharSet, type Range } from "@lexgen/automaton";
import { unicodeData } from "./data";

const sets = new Map<string, CharSet>();
const extended = new Map<string, CharSet>();

/** General categories, binary properties and scripts, with their short names. */
export function propertyNames(): string[] {
  const { properties, aliases } = unicodeData();
  return [...Object.keys(properties), ...Object.keys(aliases)];
}

/** The characters that have a property. Letter case in its name does not count. */
export function propertySet(spelling: string): CharSet | undefined {
  const key = spelling.toLowerCase();
  if (!sets.has(key)) {
    const { properties, aliases } = unicodeData();
    const name = propertyNames().find((candidate) => candidate.toLowerCase() === key);
    if (name === undefined) return undefined;
    sets.set(key, unpack(properties[aliases[name] ?? name]!));
  }
  return sets.get(key);
}

/** The characters that are used with a script, though they may belong to another. */
export function scriptExtensionsSet(script: string): CharSet | undefined {
  const { scriptExtensions, aliases } = unicodeData();
  const name = aliases[script] ?? script;
  if (!Object.hasOwn(scriptExtensions, name)) return propertySet(script);
  return cached(extended, name, () => unpack(scriptExtensions[name]!));
}

function unpack(packed: string): CharSet {
  const steps = packed.split(" ").map((digits) => parseInt(digits, 36));
  const ranges: Range[] = [];
  for (let index = 0, end = 0; index + 1 < steps.length; index += 2) {
    const first = end + steps[index]!;
    end = first + steps[index + 1]!;
    ranges.push([first, end - 1]);
  }
  return CharSet.from(ranges);
}
