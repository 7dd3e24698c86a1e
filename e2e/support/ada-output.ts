/** The package that harnesses print tokens with. */
export const ADA_OUTPUT = {
  "rows.ads": `
package Rows is
  --  One line: the fields, then the text in hexadecimal.
  procedure Put (Fields, Text : String);
end Rows;`,
  "rows.adb": `
with Ada.Text_IO; with Interfaces.C_Streams; use Interfaces.C_Streams;
package body Rows is
  Buffer : aliased String (1 .. 65_536);

  procedure Put (Fields, Text : String) is
    Hex : constant String := "0123456789abcdef";
  begin
    Ada.Text_IO.Put (Fields & " ");
    for C of Text loop
      Ada.Text_IO.Put (Hex (Character'Pos (C) / 16 + 1) & Hex (Character'Pos (C) mod 16 + 1));
    end loop;
    Ada.Text_IO.New_Line;
  end Put;
begin
  --  GNAT would make a system call for every Put.
  if setvbuf (stdout, Buffer'Address, IOFBF, Buffer'Length) /= 0 then raise Program_Error; end if;
end Rows;`,
};
