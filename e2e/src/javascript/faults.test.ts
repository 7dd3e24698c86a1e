import { generate } from "@lexgen/lexgen";

test.each(["// Our own tokenize.", 'const name = "tokenize";', "const table = { tokenize: 1 };"])(
  "a name that the scanner also declares is shown at its declaration, after %s",
  (before) => {
    const lexicon = `%{ ${before}\nfunction tokenize() {} %} lexicon L is patterns actions when others => return; end;`;
    const { diagnostics } = generate(lexicon, { target: "javascript", declarations: false });
    expect(diagnostics).toMatchObject([{ code: "invalid-code", line: 2, column: 10 }]);
  },
);
