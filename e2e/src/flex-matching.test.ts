import { compile, scan } from "@lexgen/lexgen";
import { randomScanners, spellRules, tokensByFlex } from "../support/random-rules";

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
