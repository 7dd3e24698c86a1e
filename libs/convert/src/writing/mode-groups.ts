// Names the lists of modes that several actions would repeat.
import { groupedBy } from "@lexgen/automaton";
import { Names } from "../names";
import type { ReadFile } from "../reading/file";
import type { ActionText } from "./layout";

export interface ModeGroup {
  readonly name: string;
  /** Modes, and other groups. */
  readonly members: readonly string[];
}

/** A group of more modes than this is not named after all of them. */
const MOST_SPELLED = 3;

export function groupModes(
  actions: readonly ActionText[],
  { lexer, checked, modes: all }: ReadFile,
): { groups: ModeGroup[]; actions: ActionText[] } {
  const names = new Names(lexer, "Modes");
  for (const mode of all) names.take(mode);
  const lists = actions.map(({ modes }) => modes).filter((modes) => modes.length > 1);
  const repeated = groupedBy(lists, String).flatMap(([list, again]) => (again ? [list!] : []));

  // A rule with no start condition applies in these.
  const inclusive = all.filter((_, number) => !checked.aflex!.conditions[number]!.isExclusive);
  const isInclusive = (list: readonly string[]): boolean => String(list) === String(inclusive);
  const nameOfList = new Map(
    repeated.map((list) => [String(list), names.take(isInclusive(list) ? "Inclusive" : wishOf(list))]),
  );
  const shortened = (list: readonly string[]): readonly string[] => {
    const group = nameOfList.get(String(inclusive));
    const rest = list.filter((mode) => !inclusive.includes(mode));
    return group && rest.length > 0 && list.length === inclusive.length + rest.length
      ? [group, ...rest]
      : list;
  };
  return {
    groups: repeated.map((list) => ({ name: nameOfList.get(String(list))!, members: shortened(list) })),
    actions: actions.map((action) => {
      const name = nameOfList.get(String(action.modes));
      return { ...action, modes: name ? [name] : shortened(action.modes) };
    }),
  };
}

/** STRING_SINGLE and STRING_DOUBLE are Any_STRING. */
function wishOf(modes: readonly string[]): string {
  const [first, ...rest] = modes.map((mode) => mode.split("_"));
  const differing = first!.findIndex((word, at) => rest.some((words) => words[at] !== word));
  const shared = first!.slice(0, differing < 0 ? undefined : differing).join("_");
  if (shared && !/^in$/i.test(shared)) return `Any_${shared}`;
  return modes.length > MOST_SPELLED ? `${modes[0]}_And_Others` : modes.join("_Or_");
}
