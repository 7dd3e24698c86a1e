about: yyless, Input, Unput and a nested YYLex
scanner: |
  %%
  =-[a-z]+  { yyless (2); Put ("<" & YYText & ">"); }
  "("       { while Input /= ')' loop
                 Put ('.');
              end loop; }
  "?"       { Unput (Input); Put ("<" & YYText & ">"); }
  @[a-z]+   { declare
                 Text : constant String := YYText;
              begin
                 for I in 2 .. Text'Last loop
                    Unput (Text (I));
                 end loop;
              end; }
  "+"       { Unput ('z'); Unput ('y'); Unput ('x'); }
  ";"\n     { Unput ('#'); }
  ^#        { Put ("<first>"); }
  "&"       { Put (Token'Image (YYLex)); }
  "$"       { Put (Integer'Image (Character'Pos (Input))); }
  [a-z]+    { Put ("[" & YYText & "]"); return Word; }
  <<EOF>>   { if Has_Ended then
                 return End_Of_Input;
              end if;
              Has_Ended := True;
              Unput (YY_END_OF_BUFFER_CHAR);
              Unput ('d'); Unput ('n'); Unput ('e'); }
  %%
  with Ada.Command_Line;
  procedure Put_Back is
     type Token is (End_Of_Input, Word);
     Has_Ended : Boolean := False;
  ##
  begin
     if Ada.Command_Line.Argument_Count > 0 then
        Open_Input (Ada.Command_Line.Argument (1));
     end if;
     while YYLex = Word loop
        null;
     end loop;
  end Put_Back;
runs:
  - input: "+a =-bc (x\ny) ?q @abc & w;\n# $"
    printed: "[xyza] <=->[bc] ... <?>[q] [cba]  [w]WORD<first>#  0[end]\n"
  - input: ""
    printed: "[end]\n"
  - input: "a (\n\n) ?b $\n"
    from: pipe
    printed: "[a] .. <?>[b]  10[end]\n"
