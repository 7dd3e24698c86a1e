// What the ending of an output's name says that the file holds.
import { extname } from "node:path";
import { tell } from "./io/terminal";

const ENDINGS = {
  Ada: [".adb", ".ads", ".ada"],
  TypeScript: [".ts", ".mts", ".cts", ".tsx"],
  JavaScript: [".js", ".mjs", ".cjs", ".jsx"],
  DOT: [".dot", ".gv"],
  SVG: [".svg"],
  PNG: [".png"],
  PDF: [".pdf"],
};
type Language = keyof typeof ENDINGS;

export function languageOf(name: string): Language | undefined {
  const ending = extname(name).toLowerCase();
  return (Object.keys(ENDINGS) as Language[]).find((language) => ENDINGS[language].includes(ending));
}

/** Warns if the name promises a language that is not among those `held`. `chosenBy` is such as "--format dot". */
export function checkEnding(name: string, held: readonly (Language | undefined)[], chosenBy: string): void {
  const promised = languageOf(name);
  if (promised === undefined || held.includes(promised)) return;
  tell(
    "warning",
    `${name} is named as ${promised}, but ${chosenBy} writes ${held[0] ?? "something else"}; change one of them, or add --any-ending if you mean it`,
  );
}
