import type { Role } from "@lexgen/editing";
import { type SemanticTokens, SemanticTokensBuilder } from "vscode-languageserver/node";
import type { Revision } from "./revision";

/** Only the protocol's own types, which every theme knows. Copied code and stray signs keep no colour. */
const TYPES: Partial<Record<Role, string>> = {
  comment: "comment",
  keyword: "keyword",
  literal: "string",
  operator: "operator",
  definition: "type",
  name: "type",
  mode: "enumMember",
  builtIn: "function",
};

export const LEGEND = { tokenTypes: [...new Set(Object.values(TYPES))], tokenModifiers: ["declaration"] };

export function semanticTokensOf({ outline, text, document }: Revision): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  for (const { start, end, role } of outline.words) {
    const type = LEGEND.tokenTypes.indexOf((role && TYPES[role]) ?? "");
    if (type < 0) continue;
    // Few clients take a token that spans lines.
    for (const { 0: piece, index } of text.slice(start, end).matchAll(/[^\r\n]+/g)) {
      const { line, character } = document.positionAt(start + index);
      builder.push(line, character, piece.length, type, role === "definition" ? 1 : 0);
    }
  }
  return { data: builder.build().data };
}
