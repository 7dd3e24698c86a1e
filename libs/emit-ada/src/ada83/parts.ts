// The `ada` target takes pragma Parts, so that one lexicon serves every target, but finds no parts.
import { declarationsOf, definitionsOf, formalsOf, keysOf, outline, references } from "@lexgen/ada-code";
import type { Reporter, TemplateData } from "@lexgen/codegen";
import { keyOf } from "@lexgen/source";
import { PART_SERVICES } from "../ada2012/services";

export function refuseAskingForParts(
  { ada, actions, patterns, modes, shaping }: TemplateData,
  report: Reporter,
): void {
  const declarations = declarationsOf(ada.declarations.words);
  const literals = [...patterns, ...modes, ...(shaping?.kinds ?? [])].map(({ name }) => keyOf(name));
  const own = new Set([
    ...keysOf([...declarations, ...formalsOf(outline(ada.formalPart?.words ?? []))]),
    ...literals,
  ]);
  const asking = new Set(PART_SERVICES.map(({ name }) => name).filter((name) => !own.has(name)));
  for (const words of [
    ...declarations.map((it) => it.words),
    ...actions.map((it) => outline(it.ada.words)),
  ]) {
    const isLocal = (key: string): boolean =>
      definitionsOf(words, key).length > 0 ||
      words.some(
        (it, at) =>
          it.key === key && /^(FUNCTION|PROCEDURE|FOR|TYPE|SUBTYPE)$/.test(words[at - 1]?.key ?? ""),
      );
    const formalNames = new Set(words.filter((_, at) => words[at + 1]?.key === "=>"));
    const asks = references(words).filter(
      (it) => asking.has(it.key) && !formalNames.has(it) && !isLocal(it.key),
    );
    for (const { lexeme } of asks)
      report.error(
        "no-parts",
        lexeme,
        `the ada target cannot find the parts of a token, so it has no ${lexeme.text}`,
        "use `-t ada2012`",
      );
  }
}
