about: the longest match, anchors, trailing context, start conditions and the default rule
scanner: |
  %s Loud
  %x Quote
  %%
  ^#.*          { Put ("<hash>"); }
  if            { Put ("<if>"); }
  [a-z]+/"("    { Put ("<call " & YYText & ">"); }
  end$          { Put ("<end>"); }
  <Loud>[a-z]+  { Put ("<LOUD " & YYText & ">"); }
  [a-z]+        { ECHO; Put (Count'Image (Output_Column)); }
  "!"           { ENTER (Loud); }
  \"            { ENTER (Quote); }
  <Quote>\"     { ENTER (INITIAL); }
  <Quote>[^"]+  { Put ("<quote" & Integer'Image (YYLength) & ">"); }
  " "           { null; -- blanks }
  <Quote><<EOF>> { Put ("<open" & YYText & Integer'Image (YYLength) & ">");
                   return End_Of_Input; }
  %%
  with Ada.Command_Line;
  procedure Rules is
     type Token is (End_Of_Input, Word);
  ##
  begin
     if Ada.Command_Line.Argument_Count > 0 then
        Open_Input (Ada.Command_Line.Argument (1));
     end if;
     while YYLex = Word loop
        null;
     end loop;
     Put (Token'Image (YYLex));
  end Rules;
runs:
  - input: "#a\n #b if iffy f(1) end end\n! up \"x\ny\" down end"
    printed: "<hash>\n#b 10<if>iffy 21<call f>(1)end 38<end>\n<LOUD up><quote 3>down 69end 75END_OF_INPUT\n"
  - input: "a \"open\n"
    printed: "a 2<quote 5><open 1><open 1>END_OF_INPUT\n"
  - input: "a\n#b\n"
    from: pipe
    printed: "a 2\n<hash>\nEND_OF_INPUT\n"
