about: a file that is partly read, yyWrap, Set_Input and starting again
scanner: |
  %yydfa {
     Wraps : Natural := 0;
  }
  %yywrap {
        Wraps := Wraps + 1;
        if Wraps = 1 then
           Ada.Text_IO.Reset (user_input_file);
        end if;
        return Wraps > 1;
  }
  %yyinit {
           Put ("<init>");
  }
  %s Other
  %%
  "!"            { ENTER (Other); }
  <Other>[a-z]+  { Put ("<other " & YYText & ">"); return Word; }
  [a-z]+         { Put ("<" & YYText & ">"); return Word; }
  %%
  with Ada.Command_Line;
  procedure Other_Files is
     type Token is (End_Of_Input, Word);
     File : File_Type;
     First : Character;
  ##
     procedure Scan is
     begin
        while YYLex = Word loop
           null;
        end loop;
     end Scan;
  begin
     if Ada.Command_Line.Argument_Count > 0 then
        Open_Input (Ada.Command_Line.Argument (1));
     end if;
     Get (user_input_file, First);
     Put (First & Boolean'Image (End_Of_File (user_input_file)));
     Scan;
     Close_Input;
     Open (File, In_File, Ada.Command_Line.Argument (1));
     Set_Input (File);
     Skip_Line;
     yy_eof_has_been_seen := False;
     Scan;
     Reset (File);
     yy_init := True;
     yy_start := 0;
     Put (Token'Image (YYLex));
     Close (File);
     Open_Input (Ada.Command_Line.Argument (1));
     Scan;
  end Other_Files;
runs:
  - input: "a\nb ! c\nd\n"
    printed: |+
      aFALSE<init>
      <b>  <other c>
      <other d>
      <init><other a>
      <other b>  <other c>
      <other d>
      <other b>  <other c>
      <other d>
      <init><a>WORD<init><a>
      <b>  <other c>
      <other d>

  - input: "ab\n\fc"
    printed: "aFALSE<init><b>\n<c><init><ab>\n<c><c><init><ab>WORD<init><ab>\n<c>\n"
