// Runs lexicons through the `ada` target: one program holds them all, and scans one input in each run.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ADA_OUTPUT } from "./ada-output";
import { ADA_WARNINGS, buildAda, generateInto } from "./generated";
import { output, put, scratch } from "./machine";

const HARNESS = {
  ...ADA_OUTPUT,
  "harness.ads": `
package Harness is
  type TOKEN is range 0..1;
  function MAKE_TOKEN(KIND, TEXT: in STRING; LINE: in NATURAL) return TOKEN;
  procedure GET_CHARACTER(EOS: out BOOLEAN; NEXT: out CHARACTER; MORE: in BOOLEAN := TRUE);
  CHARACTERS_READ: NATURAL := 0;
end Harness;`,
  "harness.adb": `
with Rows; with Interfaces.C_Streams; use Interfaces.C_Streams;
package body Harness is
  Ended : Boolean := False;

  function MAKE_TOKEN(KIND, TEXT: in STRING; LINE: in NATURAL) return TOKEN is
  begin
    if TEXT'FIRST /= 1 then raise Program_Error with "CURRENT_SYMBOL must start at 1"; end if;
    Rows.Put (KIND & LINE'Img & CHARACTERS_READ'Img, TEXT);
    return 1;
  end MAKE_TOKEN;

  procedure GET_CHARACTER(EOS: out BOOLEAN; NEXT: out CHARACTER; MORE: in BOOLEAN := TRUE) is
    Code : constant int := fgetc (stdin);
  begin
    if Ended or not MORE then raise Program_Error with "GET_CHARACTER was called after EOS"; end if;
    Ended := Code < 0;
    EOS := Ended;
    NEXT := (if Ended then 'x' else Character'Val (Code));
    CHARACTERS_READ := CHARACTERS_READ + 1;
  end GET_CHARACTER;
end Harness;`,
};

const ADVANCE = "procedure ADVANCE(EOS: out BOOLEAN; NEXT: out TOKEN; MORE: in BOOLEAN := TRUE)";
export const REPORT = "NEXT := MAKE_TOKEN(PATTERN_ID'IMAGE(CUR_PATTERN), CURRENT_SYMBOL, CUR_LINE_NUM);";

export function renamed(lexicon, name) {
  return lexicon
    .replace(/^(\s*lexicon\s+)\w+(?=\s+is\b)/m, `$1${name}`)
    .replace(/\bend\s+\w+\s*;\s*$/, "end;");
}

/** One run of the compiler takes a unit with all its subunits, and starting it costs more than a small scanner does. */
function makeSubunit(folder, body) {
  const source = readFileSync(join(folder, body), "latin1").replace(
    /^package body /m,
    "separate (Scanners) $&",
  );
  put(folder, { [`scanners-${body}`]: Buffer.from(source, "latin1") });
  rmSync(join(folder, body));
}

/** Compiles the lexicons, and gives for each a function that scans bytes. A bare `return;` reports its token. */
export function buildAdaScanners(lexicons, options = {}) {
  const folder = scratch(HARNESS);
  const units = lexicons.map((lexicon, index) => {
    const name = `Scanner_${index}`;
    const reporting = lexicon.includes("MAKE_TOKEN")
      ? lexicon
      : lexicon.replace(/(?<!")\breturn;/g, `${REPORT} return;`);
    const files = generateInto(folder, renamed(reporting, name), {
      target: "ada",
      ...options,
      ...options.own?.(index),
    });
    if (files.length === 2)
      return { name, instance: `is new ${name} (TOKEN, MAKE_TOKEN, GET_CHARACTER)`, isGeneric: true };
    makeSubunit(folder, files[0]);
    return { name, instance: `renames Scanners.${name}` };
  });
  const generics = units.filter(({ isGeneric }) => isGeneric);
  const subunits = units.filter(({ isGeneric }) => !isGeneric);
  const libraryUnits = [...generics.map(({ name }) => name), ...(subunits.length > 0 ? ["Scanners"] : [])];
  const each = (some, line) => some.map(line).join("\n");
  put(folder, {
    "scanners.ads": `with Harness; use Harness;
package Scanners is
${each(subunits, ({ name }) => `package ${name} is ${ADVANCE}; end ${name};`)}
end Scanners;`,
    "scanners.adb": `package body Scanners is
${each(subunits, ({ name }) => `package body ${name} is separate;`)}
end Scanners;`,
    "driver.adb": `
with Ada.Command_Line; with Harness; use Harness;
${each(libraryUnits, (name) => `with ${name};`)}
procedure Driver is
  procedure Drain (Advance : access procedure (EOS: out BOOLEAN; NEXT: out TOKEN; MORE: in BOOLEAN := TRUE)) is
    Finished : Boolean;
    Unused : TOKEN;
  begin
    loop
      Advance (Finished, Unused);
      exit when Finished;
    end loop;
    Advance (Finished, Unused, MORE => False);
    if not Finished then raise Program_Error with "ADVANCE must keep answering EOS"; end if;
  end Drain;
begin
  case Integer'Value (Ada.Command_Line.Argument (1)) is
    ${each(units, ({ instance }, index) => `when ${index} => declare package Instance ${instance}; begin Drain (Instance.ADVANCE'Access); end;`)}
    when others => raise Program_Error;
  end case;
end Driver;`,
  });
  // Not -gnatc, which passes over a subunit that does not parse.
  const bodies = libraryUnits.map((name) => `${name.toLowerCase()}.adb`);
  for (const edition of ["-gnat83", "-gnat95"])
    output("gcc", ["-c", "-fsyntax-only", edition, ...ADA_WARNINGS, ...bodies], { cwd: folder });
  const driver = buildAda(folder, "driver.adb", ["-gnat2012", ...ADA_WARNINGS, ...(options.flags ?? [])]);

  const encoding = options.encoding === "utf-8" ? "utf8" : "latin1";
  return units.map((_, index) => (input) => {
    const lines = output(driver, [String(index)], { input: Buffer.from(input, encoding) })
      .split("\n")
      .filter(Boolean);
    return lines.map((line) => {
      const [kind, number, charactersRead, hex] = line.split(" ");
      return {
        kind,
        line: Number(number),
        text: Buffer.from(hex, "hex").toString(encoding),
        charactersRead: Number(charactersRead),
      };
    });
  });
}
