// The lexicon's module-level code shares one scope with the scanner, which counts on JavaScript's globals.
import type { RenderedFile } from "@lexgen/codegen";
import type { Lexicon } from "@lexgen/model";
import type { Problems } from "@lexgen/source";
import { factsOf } from "@lexgen/typescript-code";
import { codeOf } from "./code-checks";
import { savedVariables } from "./variables";

export function checkHiddenGlobals(lexicon: Lexicon, module: RenderedFile, problems: Problems): void {
  const own = withoutCopies(module);
  // Nearly always this spares a parse of the whole scanner.
  const suspects = codeOf(lexicon).module.declarations.filter(
    ({ name }) => name in globalThis && own.includes(name),
  );
  if (suspects.length === 0) return;
  const { uses } = factsOf({ text: own });
  const { moduleCode, stateCode } = lexicon.heading;
  const saved = savedVariables(moduleCode.map(factsOf), stateCode.map(factsOf));
  for (const { name, span } of suspects) {
    // `save` names each of the lexicon's own classes once.
    const meant = saved?.classes.includes(name) ? 1 : 0;
    if (uses.filter((use) => use.isFree && use.name === name).length <= meant) continue;
    const message = `this hides JavaScript's own \`${name}\`, which the scanner uses`;
    problems.warning(
      "hidden-global",
      span,
      message,
      "give it another name; an import can take one with `as`",
    );
  }
}

function withoutCopies({ text, copies }: RenderedFile): string {
  const sorted = copies.toSorted((a, b) => a.start - b.start);
  return [0, ...sorted.map(({ end }) => end)].map((from, at) => text.slice(from, sorted[at]?.start)).join("");
}
