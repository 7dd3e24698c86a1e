about: -s raises an exception where no rule matches
options:
  noDefaultRule: true
scanner: |
  %%
  [a-z]+  { Put (YYText); }
  %%
  with Ada.Command_Line;
  procedure Jammed is
     type Token is (End_Of_Input, Word);
  ##
  begin
     if Ada.Command_Line.Argument_Count > 0 then
        Open_Input (Ada.Command_Line.Argument (1));
     end if;
     Put (Token'Image (YYLex));
  exception
     when AFLEX_SCANNER_JAMMED =>
        Put (" jammed at " & YYText);
  end Jammed;
runs:
  - input: "ab1"
    printed: "ab jammed at 1\n"
  - input: "ab"
    printed: "abEND_OF_INPUT\n"
