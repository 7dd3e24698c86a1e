about: the positions and saved lines of -E
options:
  positions: true
scanner: |
  %%
  [a-z]+|\n|"<"[^>]*">"  { return Word; }
  [0-9]+/"."             { return Word; }
  .                      { null; }
  %%
  with Ada.Command_Line;
  procedure Positions is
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
  end Positions;
runs:
  - input: "ab cd\n\n 12. e\n\fx\fy <1\n2> z\nlast"
    printed: |2
       1 1 2 1 0 ab cd
       1 4 5 1 0 ab cd
       1 6 6 2 1 ab cd
       2 1 1 3 2 
       3 2 4 3 2  12. e
       3 7 7 3 2  12. e
       3 8 8 4 3  12. e
       4 1 2 4 3 xy <1
       4 4 8 5 4 xy <1
       4 10 10 5 4 xy <1
       4 11 11 6 5 las
       5 1 4 6 5 2> z
  - input: "a\nb\n"
    from: redirection
    printed: " 1 1 1 1 0 a\n 1 2 2 2 1 a\n 2 1 1 2 1 b\n 2 2 2 2 2 b\n"
