import { mentions, SHAPING_STATEMENTS, type TokenChange } from "@lexgen/model";
import { type CopiedAda, keyOf, type Problems } from "@lexgen/source";
import type { KindTable } from "./kind-table";

/** More than any token holds, and still an integer in every target. */
const LONGEST = 2 ** 31 - 1;

/**
 * Reads a statement of `pragma Shape_Tokens`. One whose argument has to be computed is left to be Ada,
 * and a name counts as that if the user's own `declarations` hold it.
 */
export function readTokenChange(
  written: CopiedAda,
  kinds: KindTable,
  declarations: readonly (CopiedAda | undefined)[],
  problems: Problems,
): TokenChange | undefined {
  const { words } = written;
  const name = keyOf(words[0]!.text);
  if (!SHAPING_STATEMENTS.has(name)) return undefined;
  const refuse = (takes: string, example: string): undefined =>
    void problems.error("bad-shaping-statement", written, `${name} takes ${takes}`, `write \`${example};\``);
  if (name === "KEEP_TEXT") return words.length === 2 ? { kind: "keepText" } : refuse("no argument", name);

  const argument = words[1]!.text === "(" ? words.slice(2, -2) : [];
  const text = argument.map((word) => word.text).join("");
  if (name === "SHORTEN_TO") {
    if (/^\d+(_\d+)*$/.test(text))
      return { kind: "shortenTo", length: Math.min(Number(text.replaceAll("_", "")), LONGEST) };
    const isWrong = /^(-[\d_]+|[\d_]+\.[\d_]+|"[^"]*"|'.'|)$/.test(text);
    return isWrong ? refuse("a length of 0 or more", "SHORTEN_TO (1)") : undefined;
  }
  if (argument.length > 1 && !/^\w+,/.test(text)) return undefined;
  if (!/^\p{L}[^,]*$/u.test(text)) return refuse("the name of one kind", `${name} (Name)`);
  const isOwn = keyOf(text) === "CUR_PATTERN" || declarations.some((it) => it && mentions(it, keyOf(text)));
  if (isOwn && kinds.find(text) === undefined) return undefined;
  return { kind: name === "SET_KIND" ? "setKind" : "insertToken", name: kinds.require(argument[0]!) };
}
