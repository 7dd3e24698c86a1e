import { spawnSync } from "node:child_process";
import { join, resolve } from "node:path";
import { CHECKED, FAST } from "./ada-programs";
import { type Contender, race } from "./race";
import { BASELINE } from "./scanner-module";
import { folderWith, run } from "./shell";
import { gnatLibrary, inputOf } from "./workloads";

const SCANNER = resolve("tools/bench/ada_lex.l");
const aflexOf = (dist: string): string[] => [process.execPath, resolve(dist, "lexgen.cjs"), "aflex"];

/** With -E, aflex is too slow for the larger input. */
const VARIANTS = [
  { name: "plain", flags: "-is", megabytes: 32, switches: FAST },
  { name: "-E", flags: "-isE", megabytes: 8, switches: FAST },
  { name: "plain, checks on", flags: "-is", megabytes: 32, switches: CHECKED },
];

/** With positions, each token's line and column enter the sum of the kinds. */
const program = (hasPositions: boolean): string => `with Ada.Command_Line;
with Ada.Text_IO;
with Interfaces; use Interfaces;
with Ada_Lex; use Ada_Lex;
with Ada_Lex_DFA; use Ada_Lex_DFA;
with Ada_Lex_IO; use Ada_Lex_IO;
procedure Count_Tokens is
  Kind : Token;
  Tokens, Lengths, Kind_Sum : Unsigned_32 := 0;
begin
  Open_Input (Ada.Command_Line.Argument (1));
  loop
    Kind := YYLex;
    exit when Kind = End_Of_Input;
    Tokens := Tokens + 1;
    Lengths := Lengths * 31 + Unsigned_32 (YYLength);
    Kind_Sum := Kind_Sum * 31 + Token'Pos (Kind)${hasPositions ? " + Unsigned_32'Mod (Yy_Line_Number + Yy_Begin_Column)" : ""};
  end loop;
  Close_Input;
  Ada.Text_IO.Put_Line (Tokens'Img & Lengths'Img & Kind_Sum'Img);
end Count_Tokens;`;

function build(
  name: string,
  [generator, ...words]: readonly string[],
  { flags, switches }: (typeof VARIANTS)[number],
  input: string,
): Contender {
  const folder = folderWith(`aflex-${name}`, { "count_tokens.adb": program(flags.includes("E")) });
  run(generator!, [...words, flags, SCANNER], folder);
  run("gnatchop", ["ada_lex.ada"], folder);
  run("gnatmake", ["-q", "-j2", ...switches, "count_tokens", "-bargs", "-static"], folder);
  return { name, command: [join(folder, "count_tokens"), input] };
}

/** Whole programs that read Ada source through `Open_Input`; beside aflex's, if that is on PATH. */
export function raceAflex(): string[][] {
  const documents = gnatLibrary();
  const hasAflex = spawnSync("sh", ["-c", "command -v aflex"]).status === 0;
  const rows = VARIANTS.map((variant) => {
    const text = inputOf(documents, variant.megabytes);
    const input = join(folderWith("aflex-input", { input: text }), "input");
    const contenders = [build("lexgen", aflexOf("dist"), variant, input)];
    if (hasAflex) contenders.push(build("aflex", ["aflex"], variant, input));
    if (BASELINE) contenders.push(build("baseline", aflexOf(BASELINE), variant, input));
    const speeds = race(contenders, text.length, 5);
    const [ours, theirs] = [speeds.get("lexgen")!, speeds.get("aflex")];
    const older = BASELINE ? [`${(ours / speeds.get("baseline")!).toFixed(2)}x`] : [];
    const beside = theirs ? [theirs.toFixed(0), `${(ours / theirs).toFixed(1)}x`] : ["not on PATH", ""];
    return [variant.name, ours.toFixed(0), ...beside, ...older];
  });
  return [["MB/s", "lexgen aflex", "aflex", "ratio", ...(BASELINE ? ["to the baseline"] : [])], ...rows];
}
