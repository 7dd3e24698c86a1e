// Runs lexicons through the `ada2012` target, from memory and from streams that give a few bytes at a time.
import { ADA_OUTPUT } from "./ada-output";
import { renamed } from "./ada-target";
import { ADA_WARNINGS, buildAda, generateInto } from "./generated";
import { output, put, read, scratch } from "./machine";

const HARNESS = {
  ...ADA_OUTPUT,
  "harness.ads": `
with Ada.Streams; use Ada.Streams;
package Harness is
  type Text_Access is access constant String;
  --  Standard input holds each text after a line with its length. Null when there are no more.
  function Next_Text return Text_Access;

  type Trickle (Text : Text_Access; Most : Stream_Element_Offset) is new Root_Stream_Type with record
    Given : Natural := 0;
    Fails : Boolean := False;  --  At the next Read, with Storage_Error
  end record;
  overriding procedure Read (Self : in out Trickle; Item : out Stream_Element_Array; Last : out Stream_Element_Offset);
  overriding procedure Write (Self : in out Trickle; Item : Stream_Element_Array) is null;
end Harness;`,
  "harness.adb": `
with Interfaces.C_Streams; use Interfaces.C_Streams;
package body Harness is
  function Next_Text return Text_Access is
    type Buffer is access String;
    Length : Natural := 0;
    Code : int := fgetc (stdin);
    Text : Buffer;
  begin
    if Code < 0 then return null; end if;
    while Code /= 10 loop
      Length := 10 * Length + Code - 48;
      Code := fgetc (stdin);
    end loop;
    --  A scanner must not count on a text starting at 1.
    Text := new String (7 .. 6 + Length);
    for C of Text.all loop C := Character'Val (fgetc (stdin)); end loop;
    return new String'(Text.all);
  end Next_Text;

  overriding procedure Read (Self : in out Trickle; Item : out Stream_Element_Array; Last : out Stream_Element_Offset) is
  begin
    if Self.Fails then
      Self.Fails := False;
      raise Storage_Error;
    end if;
    Last := Item'First - 1;
    while Last < Item'Last and Last - Item'First + 1 < Self.Most and Self.Given < Self.Text'Length loop
      Last := Last + 1;
      Item (Last) := Character'Pos (Self.Text (Self.Text'First + Self.Given));
      Self.Given := Self.Given + 1;
    end loop;
  end Read;
end Harness;`,
};

export const PUT_TOKEN = `
        Rows.Put (Name (Item.Kind) & Item.Line'Img & Item.Column'Img & Item.Start'Img & Item.Stop'Img, Text (Source, Item));`;

/** A row that starts with a plus is a part of the token before it. */
export const PUT_PARTS = `
        declare Cursor : Part_Cursor; Found : Part; begin
          Open_Parts (Source, Item, Cursor);
          while Next_Part (Source, Cursor, Found) loop
            Rows.Put ("+" & Name (Found.Name) & " 0 0" & Found.Start'Img & Found.Stop'Img, Text (Source, Found));
          end loop;
        end;`;

const plainScan = (lexicon) => `
      while Next (Source, Item) loop ${PUT_TOKEN} ${/pragma\s+Parts\b/i.test(lexicon) ? PUT_PARTS : ""}
      end loop;`;

function withParts(rows) {
  const tokens = [];
  for (const row of rows) {
    const { kind, text, start, end } = row;
    if (kind.startsWith("+")) (tokens.at(-1).parts ??= []).push({ name: kind.slice(1), text, start, end });
    else tokens.push(row);
  }
  return tokens;
}

const arm = (name, index, statements) => `
    when ${index} => declare
      use ${name};
      Source : Scanner;
      Item : Token;
      Stream : aliased Trickle (Input, Stream_Element_Offset (Most));
    begin
      if Most = 0 then Open (Source, Input); else Open (Source, Stream'Access, Block_Size => Most + 1); end if;
      ${statements}
      if Next (Source, Item) then raise Program_Error with "Next must keep answering False"; end if;
    end;`;

/**
 * Gives for each lexicon a function that scans several inputs. A `most` of 0 means from memory, and
 * `launcher` is a command to run the program under.
 * `options.statements (index)` gives Ada to run in place of a plain scan, and `options.own (index)` more options.
 * A small `options.fanOut` makes short tokens cross the levels at which outlooks are kept.
 */
export function buildAda2012Scanners(lexicons, options = {}) {
  const folder = scratch(HARNESS);
  const names = lexicons.map((_, index) => `Scanner_${index}`);
  lexicons.forEach((lexicon, index) =>
    generateInto(folder, renamed(lexicon, names[index]), {
      target: "ada2012",
      ...options,
      ...options.own?.(index),
    }),
  );
  if (options.withoutSse2) {
    for (const body of names.map((name) => `${name.toLowerCase()}.adb`))
      put(folder, { [body]: read(folder, body).replace(/(Has_SSE2 : constant Boolean :=).*/, "$1 False;") });
  }
  if (options.fanOut) {
    for (const file of names.map((name) => `${name.toLowerCase()}.ads`))
      put(folder, {
        [file]: read(folder, file).replace(/(Fan_Out : constant :=).*/, `$1 ${options.fanOut};`),
      });
  }
  put(folder, {
    "driver.adb": `
with Ada.Command_Line; with Ada.Streams; use Ada.Streams; with Ada.Text_IO; with Harness; use Harness; with Rows;
${names.map((name) => `with ${name};`).join("\n")}
procedure Driver is
  Most : constant Natural := Natural'Value (Ada.Command_Line.Argument (2));
  Input : Text_Access;
begin
  loop
    Input := Next_Text;
    exit when Input = null;
    case Integer'Value (Ada.Command_Line.Argument (1)) is ${names.map((name, index) => arm(name, index, options.statements?.(index) ?? plainScan(lexicons[index]))).join("")}
      when others => raise Program_Error;
    end case;
    Ada.Text_IO.Put_Line (".");
  end loop;
end Driver;`,
  });
  const driver = buildAda(folder, "driver.adb", ["-gnat2012", ...ADA_WARNINGS, ...(options.flags ?? [])]);

  const encoding = options.encoding === "latin-1" ? "latin1" : "utf8";
  const parse = (row) => {
    const [kind, ...fields] = row.split(" ");
    const [line, column, start, end] = fields.map(Number);
    return { kind, text: Buffer.from(fields[4], "hex").toString(encoding), line, column, start, end };
  };
  return names.map((_, index) => (inputs, most = 0, launcher = []) => {
    const input = Buffer.concat(
      inputs
        .map((text) => Buffer.from(text, encoding))
        .flatMap((bytes) => [Buffer.from(`${bytes.length}\n`), bytes]),
    );
    const [command, ...args] = [...launcher, driver, String(index), String(most)];
    const runs = output(command, args, { input }).split(".\n").slice(0, -1);
    return runs.map((rows) => withParts(rows.split("\n").filter(Boolean).map(parse)));
  });
}
