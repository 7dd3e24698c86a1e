import { join } from "node:path";
import { typeCheck } from "../../support/generated";
import { read, scratch } from "../../support/machine";
import { folderOfRuntime } from "../../support/nodes";
import { typescriptOf } from "../../support/typescript-module";

const withAction = (code) => `lexicon L is %{ let count = 0; %} patterns A ::= 'a';
  actions when A => %{ ${code} %} when others => null; end;`;

const LEXICONS = [
  ...["count++; return;", "count++;", "if (count++) return;", "return count++;"].map(withAction),
  ...["0", "[0].length"].map((first) =>
    withAction("count++; return;").replace("let count = 0", `export let count = ${first}`),
  ),
  ...["", "pragma Shape_Tokens;"].map(
    (pragma) => `lexicon L is patterns ${pragma} pragma Parts (B, C);
      A ::= B # {'b'} 'c'; A ::= ^ C; B ::= 'b' END_OF_LINE; C ::= 'b' all;
      actions when A => %{ return scanner.part("B"); %} when others => null; end;`,
  ),
  ...["json", "javascript", "python", "sql"].map((name) => read("examples", `${name}.lexicon`)),
];

test("the oldest tsc that the manual names accepts the modules", () => {
  const modules = LEXICONS.flatMap((lexicon) =>
    [{}, { tokenList: true }].map((it) => typescriptOf(lexicon, it)),
  );
  const folder = scratch(Object.fromEntries(modules.map((text, at) => [`scanner${at}.ts`, text])));
  const tsc = join(folderOfRuntime("typescript@5.4.5"), "tsc");
  expect(typeCheck(folder, { erasableSyntaxOnly: undefined }, tsc)).toBe("");
});
