about: yylineno and yylinecol
scanner: |
  %option yylineno
  %%
  [ \n]+           { null; }
  "/*"[^*]*"*/"    { null; }
  [a-z]+/"("       { return Word; }
  [a-z]+|.         { return Word; }
  %%
  with Ada.Command_Line;
  procedure Line_Counts is
     type Token is (End_Of_Input, Word);
     Found : Token;
  ##
  begin
     if Ada.Command_Line.Argument_Count > 0 then
        Open_Input (Ada.Command_Line.Argument (1));
     end if;
     loop
        Found := YYLex;
        Put_Line (YYText & Natural'Image (yylineno) & Natural'Image (yylinecol));
        exit when Found = End_Of_Input;
     end loop;
  end Line_Counts;
runs:
  - input: "ab cd\n  f(x) /* 1\n2 */ g\n"
    printed: |
      ab 1 3
      cd 1 6
      f 2 4
      ( 2 5
      x 2 6
      ) 2 7
      g 3 6
       4 2
  - input: "ab\ncd"
    printed: "ab 1 3\ncd 2 3\n 2 4\n"
  - input: ""
    printed: " 1 1\n"
  - input: "ab\ncd e\n"
    from: redirection
    printed: "ab 0 3\ncd 1 2\ne 1 4\n 2 2\n"
