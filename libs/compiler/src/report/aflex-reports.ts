// The parts of a report that aflex's flags -v, -b and -p ask for.
import { counted, excerpt, grouped } from "@lexgen/source";
import type { BackUp, ModeReport, Report } from "./report";

const asText = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join("");

export function formatStatistics({ name, modes }: Report): string {
  const rules = new Set(modes.flatMap(({ tokens }) => tokens));
  return asText([
    `${name}: ${counted(rules.size, "rule")}, ${counted(modes.length, "start condition")}`,
    ...modes.map(
      ({ name, states }) =>
        `  ${name}: ${grouped(states.nfa)} NFA states, ${grouped(states.dfa)} DFA states, ${grouped(states.minimal)} after minimization`,
    ),
  ]);
}

export function formatBackUps({ modes }: Report): string {
  const lines = modes.flatMap((mode) => mode.backUps.map((backUp) => describeBackUp(mode, backUp)));
  return asText(lines.length > 0 ? lines : ["No backtracking."]);
}

/** What slows a scanner down; nothing for most. */
export function formatCosts({ modes }: Report): string {
  return asText(
    modes.flatMap((mode) => [
      ...mode.backUps.filter(({ bounded }) => !bounded).map((backUp) => describeBackUp(mode, backUp)),
      ...mode.lookAheads
        .filter(({ method }) => method === "search")
        .map(({ token }) => `<${mode.name}> ${token} is read twice, as both parts of its pattern vary`),
    ]),
  );
}

function describeBackUp({ name }: ModeReport, { token, example, accepted, distance }: BackUp): string {
  const how = distance === null ? "any distance" : `at most ${counted(distance, "character")}`;
  return `<${name}> after ${excerpt(example)}, may back up ${how} to ${excerpt(accepted)} (${token})`;
}
