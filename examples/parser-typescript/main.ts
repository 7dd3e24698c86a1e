// Prints each statement on standard input as an s-expression.
import { readFileSync } from "node:fs";
import { ParseError, Parser, type Tree } from "./parser";

const show = (tree: Tree): string => (Array.isArray(tree) ? `(${tree.map(show).join(" ")})` : String(tree));

try {
  for (const statement of new Parser(readFileSync(0, "utf8")).statements()) console.log(show(statement));
} catch (error) {
  if (!(error instanceof ParseError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
