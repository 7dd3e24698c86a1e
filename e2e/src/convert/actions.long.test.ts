import { convert } from "@lexgen/convert";
import { Compilation, Interpreter, ScannerFault } from "@lexgen/compiler";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import { randomFrom } from "@lexgen/tools/random";
import { randomFlexFiles, runsByFlex } from "../../support/random-actions";
import { SEED } from "../../support/random-lexicon";

const ADA_FILE = `%x A
%%
a { if X and then F ( Y => 1, Z => 'c' ) then ENTER ( A ); elsif not Y then goto L; else yyless ( 1 ); end if; << L >> null; }
b { declare N : T := 1; type R is record C : T; end record; begin Skip ( N ); exception when others => raise; end; }
<A>c { O : for I in 1 .. 2 loop case I is when 1 | 2 => exit O when X; when others => return T; end case; end loop O; }
%%
procedure Skip ( N : in out T ) is function F return T is ( Input ); begin while F /= ' ' loop null; end loop; end Skip;
`;

/** The lines of the rules that the warnings of one code name. */
function linesNamed(diagnostics, wanted) {
  const lists = diagnostics.map(
    ({ code, message }) => (code === wanted && /rule on lines? ([\d, andto]+) /.exec(message)?.[1]) || "",
  );
  const runs = [...lists.join(" ").matchAll(/(\d+)(?: to (\d+))?/g)];
  return new Set(
    runs.flatMap(([, first, last = first]) =>
      Array.from({ length: last - first + 1 }, (_, at) => Number(first) + at),
    ),
  );
}

/** A lexicon that lacks a change of mode may never advance, so the tokens before that are kept. */
function tokensOf(machine, input) {
  const tokens = [];
  try {
    new Interpreter(machine, ({ kind, text }, isSkipped) => {
      if (!isSkipped && tokens.push({ kind: kind.split("_")[0], text: text.replaceAll("\n", "_") }) > 200)
        throw new ScannerFault();
    }).end(input);
  } catch (error) {
    if (!(error instanceof ScannerFault)) throw error;
    tokens.push({ kind: "fault" });
  }
  return tokens;
}

test("a converted lexicon finds flex's tokens, up to the first rule that a warning names", () => {
  const files = randomFlexFiles(Number(process.env.LEXGEN_SCANNERS ?? 80));
  const runs = runsByFlex(files);
  const counts = { inputs: 0, whole: 0, differing: 0 };
  const faults = new Map<string, string>();
  const agreeing = new Set<string>();

  files.forEach(({ text, inputs }, index) => {
    const { lexicon, diagnostics, verdict } = convert(text, shippedLexer, {
      fileName: "random.l",
      dialect: "flex",
    });
    const { machine } = new Compilation(lexicon ?? "", shippedLexer, {});
    expect({ text, lexicon, verdict }).toEqual({ text, lexicon, verdict: expect.stringMatching(/^proved/) });
    const named = linesNamed(diagnostics, "tokens-differ");
    const renamed = linesNamed(diagnostics, "kind-not-converted");
    const isDefaultNamed = diagnostics.some(({ message }) => message.startsWith("the default rule"));

    inputs.forEach((input, place) => {
      const { events, isCut } = runs[index][place];
      const stop = events.findIndex(({ line }) => named.has(line) || (line === -1 && isDefaultNamed));
      const isWhole = stop < 0 && !isCut;
      const found = tokensOf(machine, input);
      const expected = events
        .slice(0, stop < 0 ? events.length : stop)
        .flatMap((event, at) => (event.kind ? { ...event, isRenamed: renamed.has(events[at - 1].line) } : []))
        // flex has no text at the end of the input.
        .map(({ kind, text, isRenamed }, at) => ({
          kind: isRenamed ? found[at]?.kind : kind,
          text: text ?? found[at]?.text,
        }));
      const tokens = isWhole ? found : found.slice(0, expected.length);
      const spell = (list) => list.map(({ kind, text }) => `${kind}:${text}`).join(" ");
      if (spell(tokens) !== spell(expected) && !faults.has(text)) {
        const lines = [
          ...diagnostics.map(({ message }) => message),
          JSON.stringify(input),
          `flex:    ${spell(expected)}`,
          `lexicon: ${spell(tokens)}`,
        ];
        faults.set(text, [text, lexicon!.replace(/^ *--.*\n|^\n/gm, ""), ...lines].join("\n"));
      }

      counts.inputs++;
      if (isWhole) counts.whole++;
      if (isWhole && found.length > 0) agreeing.add(lexicon!);
      if (stop >= 0 && found.length !== events.filter(({ kind }) => kind).length) counts.differing++;
    });
  });

  expect([...faults.values()].slice(0, 3).join("\n\n")).toBe("");
  // Warning of every rule would pass the comparison, and so would actions that change nothing.
  expect(counts.whole / counts.inputs).toBeGreaterThan(0.5);
  expect(counts.differing).toBeGreaterThan(counts.inputs / 100);
  for (const statement of ["SHORTEN_TO", "KEEP_TEXT", "SET_MODE", "PUSH_MODE", "POP_MODE", "SET_KIND"])
    expect([...agreeing].join()).toContain(statement);
});

test.each([
  ["flex", () => randomFlexFiles(300).map(({ text }) => text)],
  ["aflex", () => Array(300).fill(ADA_FILE)],
] as const)("damaged code in a file of %s is converted or refused, and nothing else", (dialect, texts) => {
  const random = randomFrom(SEED);
  let unreadable = 0;
  for (const whole of texts()) {
    const words = whole.split(/(?<=[ ;(])/);
    for (let damage = 0; damage < 3; damage++)
      words.splice(random(words.length), random(2), ...(random(2) ? [words[random(words.length)]] : []));
    const { lexicon, diagnostics } = convert(words.join(""), shippedLexer, { dialect });
    expect(lexicon === undefined).toBe(diagnostics.some(({ severity }) => severity === "error"));
    if (diagnostics.some(({ message }) => message.includes("cannot follow"))) unreadable++;
  }
  expect(unreadable).toBeGreaterThan(10);
});
