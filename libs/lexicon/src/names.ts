import type { Lexeme, Problems } from "@lexgen/source";

export function checkIdentifier(name: Lexeme, problems: Problems): void {
  if (/__|_$/.test(name.text)) {
    const help = "an underscore must stand between two letters or digits";
    problems.error("bad-name", name, `${name.text} is not an Ada identifier`, help);
  }
}
