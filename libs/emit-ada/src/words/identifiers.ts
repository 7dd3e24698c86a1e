import type { PlanName, Reporter } from "@lexgen/codegen";
import { type CopiedAda, keyOf } from "@lexgen/source";
import { RESERVED_IN_83, RESERVED_LATER } from "./ada-words";

export interface Literal {
  /** As the lexicon spells it. */
  readonly name: string;
  /** As Ada must. */
  readonly literal: string;
}

export function checkIdentifier({ name, span }: PlanName, report: Reporter): void {
  if (RESERVED_IN_83.has(keyOf(name))) {
    report.error(
      "reserved-name",
      span,
      `${name} is a reserved word of Ada`,
      `choose another name, such as ${name}_Word`,
    );
  } else if (/[^ -~]/.test(name)) {
    report.error("reserved-name", span, `the Ada targets need a name in ASCII, and ${name} is not`);
  }
}

/** Spells names as the literals of `type`. One that Ada cannot take there gets a suffix. */
export function literalsFor(
  names: readonly PlanName[],
  type: string,
  suffix: string,
  report: Reporter,
): Literal[] {
  const taken = new Set(names.map(({ name }) => keyOf(name)));
  return names.map((named) => {
    const { name, span } = named;
    checkIdentifier(named, report);
    if (!RESERVED_LATER.has(keyOf(name)) && keyOf(name) !== keyOf(type)) return { name, literal: name };
    let literal = `${name}_${suffix}`;
    while (taken.has(keyOf(literal))) literal += `_${suffix}`;
    report.note(
      "renamed",
      span,
      `${name} is called ${literal} in the generated Ada, where its own name is taken`,
    );
    return { name, literal };
  });
}

/** A look-up for templates. */
export function spellings(literals: readonly Literal[], prefix: string): Map<string, string> {
  return new Map(literals.map(({ name, literal }) => [name, prefix + literal]));
}

/** Gives what numbers a name until it is neither in the code nor given out before. */
export function freshNames(code: readonly CopiedAda[]): (name: string) => string {
  const taken = new Set(code.flatMap(({ words }) => words.map(({ text }) => keyOf(text))));
  return (name) => {
    let spelling = name;
    for (let number = 2; taken.has(keyOf(spelling)); number++) spelling = `${name}_${number}`;
    taken.add(keyOf(spelling));
    return spelling;
  };
}
