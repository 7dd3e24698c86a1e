import { compile, generate, scan } from "./index";

const lexicon = (pragmas, actions = "when A in G => return;", declarations = "") =>
  `lexicon L is ${declarations} patterns A ::= 'a'; pragma Modes (M, N, Other);\n${pragmas}\nactions ${actions} when others => null; end L;`;
const said = (text) =>
  compile(text).diagnostics.map(
    ({ line, column, message, help }) => `${line}:${column} ${message} (${help})`,
  );
const G = "pragma Mode_Group (G, M, N);";

test.each([
  ["pragma Mode_Group;", "2:8 pragma Mode_Group needs a name for the group, and then its modes"],
  ["pragma Mode_Group (H);", "2:20 the mode group H has no modes"],
  ["pragma Mode_Group (H, 'a');", "2:23 pragma Mode_Group takes only names"],
  ["pragma Mode_Group (H, M N);", "2:24 a comma is missing after `M`"],
  ["pragma Mode_Group (H_, M);", "2:20 H_ is not an Ada identifier"],
  ["pragma Mode_Group (m, M, N);", "2:20 m is a mode, and cannot be a group too"],
  ["pragma Mode_Group (H, Othr);", "2:23 the mode Othr is not declared (did you mean Other?)"],
  ["pragma Mode_Group (H, M, h);", "2:26 the mode group H is recursive: H -> H"],
  [
    "pragma Mode_Group (H, I); pragma Mode_Group (I, M, H);",
    "2:52 the mode group H is recursive: H -> I -> H",
  ],
  ["pragma Mode_Group (g, M);", "the mode group G is declared twice"],
])("%s is refused", (pragmas, message) => {
  expect(said(lexicon(`${pragmas} ${G}`))).toEqual([expect.stringContaining(message)]);
});

test.each(["SET_MODE (G);", "PUSH_MODE (g);", "if Ready then SET_MODE (G); end if;"])(
  "%s is refused, as a group is no mode",
  (statement) => {
    expect(said(lexicon(G, `when A => ${statement}`))).toEqual([
      expect.stringMatching(/g is a group of modes.*such as M; a group can stand only after `in`/i),
    ]);
  },
);

test("copied Ada may have its own use for the name of a group", () => {
  const text = lexicon(G, "when A => if Ready then SET_MODE (G); end if;", "G : MODE_ID := N;");
  expect(said(text)).toEqual([]);
});

test("a pattern that two actions name in one mode of a group is an error", () => {
  expect(said(lexicon(G, "when A in G => return; when A in N => null;"))).toEqual([
    expect.stringContaining("A is named twice in mode N"),
  ]);
});

test("a misspelt group is suggested after `in`", () => {
  expect(said(lexicon("pragma Mode_Group (Inner, N);", "when A in Iner => return;"))).toEqual([
    expect.stringContaining("did you mean Inner?"),
  ]);
});

test("a group may be named like a pattern or a word of Ada, and be deeper than the stack", () => {
  const chain = Array.from({ length: 15_000 }, (_, at) => `pragma Mode_Group (G${at}, G${at + 1});`);
  const pragmas = `pragma Mode_Group (Begin, A); pragma Mode_Group (A, G0); ${chain.join("\n")}
    pragma Mode_Group (G15000, M);`;
  const { tokens, diagnostics } = scan(lexicon(pragmas, "when A in Begin => SET_MODE (N); return;"), "aa");
  expect([diagnostics, tokens.length]).toEqual([[], 1]);
});

test.each(["ada", "ada2012", "typescript"])("the code for %s is that of the list written out", (target) => {
  const [grouped, listed] = [lexicon(G), lexicon("", "when A in M | N => return;")].map(
    (text) => generate(text, { target }).files,
  );
  expect(listed).not.toEqual([]);
  expect(grouped).toEqual(listed);
});
