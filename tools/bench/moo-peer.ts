import { holdsLineEnds, toRegExp } from "./js-rules";
import type { Rule } from "./rules";

/** Source that makes `lexer`, as a user of moo would write it. The types to skip start with `_`. */
export function mooSource(rules: readonly Rule[]): string {
  const lists = rules.filter(({ words }) => words);
  const table = Object.fromEntries(lists.map(({ kind, words }) => [kind!, words!.list]));
  // moo refuses the flag `i`, so the word is folded before it is looked up.
  const lookUp = lists.some(({ words }) => words!.ignoreCase)
    ? "keywords(text.toLowerCase())"
    : "keywords(text)";
  const entries = rules.flatMap((rule, index) => {
    if (rule.within) return [];
    const narrower = rules.filter(({ within }) => within !== undefined && within === rule.kind);
    const tests = new Set(
      narrower.map((each) =>
        each.words ? lookUp : `/^(?:${toRegExp(each).source})$/.test(text) && "${each.kind}"`,
      ),
    );
    const type = tests.size > 0 ? `, type: (text) => ${[...tests].join(" || ")}` : "";
    const lineBreaks = holdsLineEnds(rule) || rule.kind === "UNRECOGNIZED";
    return `${rule.kind ?? `_${index}`}: { match: /${toRegExp(rule).source}/, lineBreaks: ${lineBreaks}${type} }`;
  });
  return `import moo from "moo";
${lists.length > 0 ? `const keywords = moo.keywords(${JSON.stringify(table)});` : ""}
const lexer = moo.compile({ ${entries.join(",\n")} });`;
}
