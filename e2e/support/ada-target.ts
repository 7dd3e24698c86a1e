// Runs lexicons through the `ada` target: one program holds them all, and scans one input in each run.
import { buildAda, checkAda, generateInto } from "./generated";
import { output, put, scratch } from "./machine";

const HARNESS = {
  "harness.ads": `
package Harness is
  type TOKEN is range 0..1;
  function MAKE_TOKEN(KIND, TEXT: in STRING; LINE: in NATURAL) return TOKEN;
  procedure GET_CHARACTER(EOS: out BOOLEAN; NEXT: out CHARACTER; MORE: in BOOLEAN := TRUE);
  CHARACTERS_READ: NATURAL := 0;
end Harness;`,
  "harness.adb": `
with Ada.Text_IO; with Interfaces.C_Streams; use Interfaces.C_Streams;
package body Harness is
  Ended : Boolean := False;

  function MAKE_TOKEN(KIND, TEXT: in STRING; LINE: in NATURAL) return TOKEN is
    Hex : constant String := "0123456789abcdef";
  begin
    if TEXT'FIRST /= 1 then raise Program_Error with "CURRENT_SYMBOL must start at 1"; end if;
    Ada.Text_IO.Put (KIND & LINE'Img & CHARACTERS_READ'Img & " ");
    for C of TEXT loop
      Ada.Text_IO.Put (Hex (Character'Pos (C) / 16 + 1) & Hex (Character'Pos (C) mod 16 + 1));
    end loop;
    Ada.Text_IO.New_Line;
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

/** Compiles the lexicons, and gives for each a function that scans bytes. A bare `return;` reports its token. */
export function buildAdaScanners(lexicons, options = {}) {
  const folder = scratch(HARNESS);
  const units = lexicons.map((lexicon, index) => {
    const name = `Scanner_${index}`;
    const reporting = lexicon.includes("MAKE_TOKEN")
      ? lexicon
      : lexicon.replace(/(?<!")\breturn;/g, `${REPORT} return;`);
    const files = generateInto(folder, renamed(reporting, name), { target: "ada", ...options });
    const isGeneric = files.length === 2;
    if (!isGeneric)
      put(folder, {
        [`scanner_${index}.ads`]: `with Harness; use Harness; package ${name} is ${ADVANCE}; end ${name};`,
      });
    const instance = isGeneric
      ? `package Instance is new ${name} (TOKEN, MAKE_TOKEN, GET_CHARACTER);`
      : `package Instance renames ${name};`;
    return {
      name,
      body: files.at(-1),
      arm: `when ${index} => declare ${instance} begin Drain (Instance.ADVANCE'Access); end;`,
    };
  });
  put(folder, {
    "driver.adb": `
with Ada.Command_Line; with Harness; use Harness;
${units.map(({ name }) => `with ${name};`).join("\n")}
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
    ${units.map(({ arm }) => arm).join("\n    ")}
    when others => raise Program_Error;
  end case;
end Driver;`,
  });
  checkAda(
    folder,
    units.map(({ body }) => body),
    ["-gnat83", "-gnat95"],
  );
  const driver = buildAda(folder, "driver.adb", [
    "-gnat2012",
    "-gnatwa",
    "-gnatwe",
    ...(options.flags ?? []),
  ]);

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
