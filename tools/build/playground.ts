import { build, type Metafile } from "esbuild";
import { copyFileSync, readFileSync } from "node:fs";

const SOURCE = "apps/playground/src";
const OUTPUT = "dist/playground";
const OWN_LEXICON = "grammars/lexicon.lexicon";
const SHIPPED_SCANNER = "libs/lexgen/src/lexicon-scanner.generated.ts";

const read = (path: string): string => readFileSync(path, "utf8");

const TITLES = {
  expression: "Expressions (the 1989 paper)",
  "fortran-do": "Fortran DO (look-ahead)",
  json: "JSON",
  interpolation: "Interpolation (modes)",
  ada2012: "Ada 2012",
  c: "C",
  sql: "SQL",
  mysql: "MySQL (includes SQL)",
  javascript: "JavaScript",
  css: "CSS (parts)",
};

/** Builds the playground as static files that work from any folder of any server. */
export async function buildPlayground(): Promise<Metafile> {
  const examples = [
    ...Object.entries(TITLES).map(([name, title]) => ({
      title,
      includeName: `${name}.lexicon`,
      lexicon: read(`examples/${name}.lexicon`),
      input: read(`examples/inputs/${name}.txt`),
    })),
    {
      title: "Calculator (an aflex .l file)",
      fileName: "calc_lex.l",
      lexicon: read("examples/calculator/calc_lex.l"),
      input: "1_000 * (2 + 3) mod 7; /* a comment */\n42 / 6;\n",
    },
    { title: "lexgen's own lexicon", lexicon: read(OWN_LEXICON), input: read("examples/expression.lexicon") },
  ];
  const { metafile } = await build({
    metafile: true,
    entryPoints: ["main.ts", "compiler-worker.ts", "bootstrap-worker.ts", "style.css"].map(
      (name) => `${SOURCE}/${name}`,
    ),
    outdir: OUTPUT,
    bundle: true,
    minify: true,
    target: "es2022",
    // Only the javascript target loads it, and the playground does not offer that.
    external: ["typescript"],
    define: {
      LEXGEN_EXAMPLES: JSON.stringify(examples),
      LEXGEN_SHIPPED_SCANNER: JSON.stringify(read(SHIPPED_SCANNER)),
    },
    logLevel: "error",
  });
  for (const name of ["index.html", "icon.svg"]) copyFileSync(`${SOURCE}/${name}`, `${OUTPUT}/${name}`);
  return metafile;
}
