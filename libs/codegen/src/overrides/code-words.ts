// Cuts a piece of a template's text into words. It is no whole program, so it cannot be parsed.
import { cutAda } from "@lexgen/ada-code";
import type jsTokens from "js-tokens";

declare const require: (path: string) => typeof jsTokens;

export type CodeLanguage = "ada" | "typescript";

export interface CodeWord {
  readonly text: string;
  readonly isComment: boolean;
}

/** Each cutter gives back all of the text, blanks too. */
export const CUTTERS: Readonly<Record<CodeLanguage, (text: string) => CodeWord[]>> = {
  ada: (code) => Array.from(cutAda(code), ({ kind, text }) => ({ text, isComment: kind === "comment" })),
  typescript: (code) =>
    Array.from(require("js-tokens")(code), ({ type, value }) => ({
      text: value,
      isComment: type === "SingleLineComment" || type === "MultiLineComment",
    })),
};
