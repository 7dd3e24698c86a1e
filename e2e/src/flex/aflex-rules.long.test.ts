import { compile, scan } from "@lexgen/lexgen";
import { generateAflex, printedBy } from "../../support/aflex-target";
import { buildAdaPrograms } from "../../support/generated";
import { scratch } from "../../support/machine";
import { randomScanners, spellRules, tokensByFlex } from "../../support/random-rules";

test("random rules find the same tokens as with flex", () => {
  const scanners = randomScanners(Number(process.env.LEXGEN_SCANNERS ?? 40));
  const expected = tokensByFlex(scanners);
  scanners.forEach((scanner, index) => {
    const text = spellRules(scanner, (_, enters) => `${enters ? `ENTER (${enters}); ` : ""}return Found;`);
    const compiled = compile(text, { fileName: "random.l", aflex: { encoding: "latin-1" } });
    expect({ text, ok: compiled.ok }).toEqual({ text, ok: true });
    scanner.inputs.forEach((input, place) => {
      const tokens = scan(compiled, input, { all: true })
        .tokens.map(({ kind, start, end }) => `${/\d+/.exec(kind) ?? 0}:${end - start} `)
        .join("");
      expect({ text, input, tokens }).toEqual({ text, input, tokens: expected[index][place] });
    });
  });
});

test("so does the Ada that is generated from them", () => {
  const scanners = randomScanners(Number(process.env.LEXGEN_SCANNERS ?? 10)).map(
    ({ declarations, rules, inputs }) => ({
      declarations,
      // The default rule would echo, and Text_IO has its own ways with the last line end of a file.
      rules: [
        ...rules,
        { pattern: String.raw`${declarations.includes("%x APART") ? "<INITIAL,SHARED,APART>" : ""}(.|\n)` },
      ],
      inputs: inputs.map((input) => `${input}c\n`),
    }),
  );
  const folder = scratch();
  const units = scanners.map((scanner, index) => {
    const rules = spellRules(
      scanner,
      (line, enters) => `${enters ? `ENTER (${enters}); ` : ""}Show ("${line}");`,
    );
    const program = `with Ada.Command_Line;
procedure Drawn_${index} is
   type Token is (End_Of_Input);
   procedure Show (Line : String) is
      Length : constant String := Integer'Image (YYLength);
   begin
      Put (Line & ":" & Length (2 .. Length'Last) & " ");
   end Show;
##
begin
   Open_Input (Ada.Command_Line.Argument (1));
   Put_Line (Token'Image (YYLex));
end Drawn_${index};
`;
    generateAflex(folder, `drawn_${index}`, rules + program);
    return `drawn_${index}`;
  });
  buildAdaPrograms(
    folder,
    units.map((unit) => `${unit}.adb`),
  );
  expect(
    scanners.map(({ inputs }, index) => inputs.map((input) => printedBy(folder, units[index], input))),
  ).toEqual(tokensByFlex(scanners).map((lines) => lines.map((line) => `${line}END_OF_INPUT\n`)));
});
