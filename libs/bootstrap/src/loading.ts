// A stage runs the scanner that it has generated. What runs must be lexgen's code alone, whoever wrote the lexicon.
import type { Machine } from "@lexgen/compiler";
import { excerpt, grouped, type Lexeme, MAX_LEXEMES, type Problems } from "@lexgen/source";
import type { Lexer } from "@lexgen/syntax";
import { transform } from "sucrase";

const PLAIN_NAME = /^[\p{L}\p{M}\p{N}\p{Pc}]+$/u;

/**
 * Code and names are the only text of a lexicon that a scanner holds unescaped. Both are judged after parsing,
 * at every stage: an edited scanner can take any text at all for a `Code` or a `Name`.
 */
export function refuseForeignCode({ lexicon }: Machine, problems: Problems): void {
  const { heading, patterns, modes, shaping, actions } = lexicon;
  const statements = actions.flatMap((action) => action.statements);
  const inActions = statements.flatMap((it) => (it.kind === "typescript" ? it.span : []));
  for (const span of [...heading.moduleCode, ...heading.stateCode, ...inActions]) {
    const message = "the bootstrap never runs a lexicon's `%{ %}` code";
    problems.error("code-in-bootstrap", span, message, "take it out, and use only portable statements");
  }

  const names = [
    heading.name,
    ...(heading.ancestors ?? []),
    ...(heading.parent ?? []),
    ...patterns,
    ...modes.flatMap(({ declaration }) => declaration ?? []),
    ...(shaping?.kinds ?? []),
    ...actions.flatMap(({ span, kinds, choices = [] }) =>
      [...kinds, ...choices].map((text) => ({ ...span, text })),
    ),
    ...statements.flatMap((it) => ("name" in it ? { ...it.span, text: it.name } : [])),
  ];
  const refused = new Set<string>();
  for (const name of names) {
    if (PLAIN_NAME.test(name.text) || refused.has(name.text)) continue;
    refused.add(name.text);
    const message = `the name ${excerpt(name.text)} could become code in the scanner, which is therefore not run`;
    problems.error("name-in-bootstrap", name, message, "use only letters, digits and underscores");
  }
}

interface ScannerModule {
  Scanner: new (text: string) => { advance(): boolean; token(): Lexeme };
}

/** Compiles a generated module to JavaScript, and runs it. */
export function load(source: string): Lexer {
  const { code } = transform(source, { transforms: ["typescript", "imports"], disableESTransforms: true });
  const exports = {} as ScannerModule;
  new Function("exports", code)(exports);
  return (text) => {
    const lexemes: Lexeme[] = [];
    // Not `tokenize`: with inserted tokens, a scanner could fill the memory sooner than a timer would stop it.
    for (const scanner = new exports.Scanner(text); scanner.advance();) {
      if (lexemes.push(scanner.token()) > MAX_LEXEMES)
        throw new RangeError(`the scanner gives more than ${grouped(MAX_LEXEMES)} tokens`);
    }
    return lexemes;
  };
}
