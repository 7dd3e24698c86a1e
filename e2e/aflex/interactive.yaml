about: -I reads no line before it must
options:
  positions: true
  interactive: true
scanner: |
  %%
  [a-z]+|\n|"<"[^>]*">"  { return Word; }
  [0-9]+/"."             { return Word; }
  .                      { null; }
  %%
  with Ada.Command_Line;
  procedure Interactive is
     type Token is (End_Of_Input, Word);
     Line : String (1 .. 80);
     Last : Natural;
  ##
  begin
     if Ada.Command_Line.Argument_Count > 0 then
        Open_Input (Ada.Command_Line.Argument (1));
     end if;
     while YYLex = Word loop
        Yy_Get_Token_Line (Line, Last);
        Put_Line (Natural'Image (Yy_Line_Number) & Natural'Image (Yy_Begin_Column)
                  & Natural'Image (Yy_End_Column) & Count'Image (Input_Line)
                  & Integer'Image (Line_Number_Of_Saved_Tok_Line1) & " " & Line (1 .. Last - 1));
     end loop;
  end Interactive;
runs:
  - input: "ab cd\n\n e\n"
    printed: |2
       1 1 2 1 0 ab cd
       1 4 5 1 0 ab cd
       1 6 6 1 0 ab cd
       2 1 1 2 1 
       3 2 2 3 2  e
       3 3 3 3 2  e
