import { asBuiltIn, BUILT_IN_EMITTERS, chooseTarget, type Compilation } from "@lexgen/compiler";
import { aflexTarget, generateScanner } from "@lexgen/compiler/aflex";
import { convert } from "@lexgen/convert";
import type { Language } from "@lexgen/editing/highlight";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import { utf8Text } from "@lexgen/source";
import type { Code } from "./protocol";
import { capitalized } from "./wording";

interface Offer {
  readonly value: string;
  readonly title: string;
  generate(compilation: Compilation): Code;
}

/** An emitter that is not here goes by its name. */
const TITLES: Readonly<Record<string, string>> = {
  ada: "Ada, as in 1989",
  ada2012: "Ada 2012",
  typescript: "TypeScript",
};

/** Making a module takes the TypeScript compiler, which the page does not carry. */
const EMITTERS = BUILT_IN_EMITTERS.filter((emitter) => !asBuiltIn(emitter)?.makesModule);

/** What the code view offers for each language. */
export const OFFERS: Readonly<Record<Language, readonly Offer[]>> = {
  lexicon: EMITTERS.flatMap(({ name, encodings }) =>
    encodings.map((encoding, index): Offer => ({
      value: index === 0 ? name : `${name} ${encoding}`,
      title:
        (TITLES[name] ?? name) + (index === 0 ? "" : `, for ${capitalized(encoding.replace("utf", "UTF"))}`),
      generate: (compilation) => compilation.generate(chooseTarget(name, { encoding })),
    })),
  ),
  aflex: [
    { value: "aflex", title: "Ada (lexgen aflex)", generate: asAflex },
    { value: "convert", title: "A lexicon (lexgen convert)", generate: asLexicon },
  ],
};

function asAflex(compilation: Compilation): Code {
  const { result, diagnostics } = generateScanner(compilation, aflexTarget({}));
  // What is copied from a `.l` file comes out as the bytes that it was.
  if (compilation.machine?.lexicon.origin.bytes !== "utf-8") return { result, diagnostics };
  return { result: result?.map((file) => ({ ...file, shown: utf8Text(file.text) })), diagnostics };
}

function asLexicon(compilation: Compilation): Code {
  const { text, fileName } = compilation.source;
  const { lexicon, diagnostics, verdict } = convert(text, shippedLexer, { fileName });
  if (verdict) {
    const told = compilation.use(({ lexicon }, problems) =>
      problems.note("checked", lexicon.heading.name, verdict),
    );
    diagnostics.push(...told.diagnostics.filter(({ code }) => code === "checked"));
  }
  const name = `${fileName.replace(/\.\w+$/, "")}.lexicon`;
  return { result: lexicon === undefined ? [] : [{ name, text: lexicon, encoding: "utf-8" }], diagnostics };
}

/** The warnings that stand under the editor already are left out. */
export function generateCode(compilation: Compilation, offer: Offer): Code {
  const { result, diagnostics } = offer.generate(compilation);
  const known = new Set(compilation.diagnostics.map((it) => JSON.stringify(it)));
  const fresh = diagnostics.filter((it) => it.severity === "error" || !known.has(JSON.stringify(it)));
  return { result, diagnostics: fresh };
}
