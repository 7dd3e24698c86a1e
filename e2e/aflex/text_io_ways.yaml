about: line ends and form feeds come as Ada.Text_IO gives them, wherever a block ends
scanner: |
  %option bufsize=4
  %%
  .|\n  { Put (Integer'Image (Character'Pos (YYText (1)))); }
  %%
  with Ada.Command_Line;
  procedure Text_IO_Ways is
     type Token is (End_Of_Input, Word);
  ##
  begin
     if Ada.Command_Line.Argument_Count > 0 then
        Open_Input (Ada.Command_Line.Argument (1));
     end if;
     while YYLex = Word loop
        null;
     end loop;
  end Text_IO_Ways;
runs:
  - input: ""
    printed: ""
  - input: "\n"
    printed: " 10\n"
  - input: "ab"
    printed: " 97 98\n"
  - input: "ab\n\n"
    printed: " 97 98 10 10\n"
  - input: "a\fb\n\fc\n\f\fd\f\n\n\fe\n\f\nf\r\né\f"
    printed: " 97 98 10 99 10 100 101 10 10 102 13 10 233\n"
  - input: "xa\fb\n\fc\n\f\fd\f\n\n\fe\n\f\nf\r\né\f"
    printed: " 120 97 98 10 99 10 100 101 10 10 102 13 10 233\n"
  - input: "xya\fb\n\fc\n\f\fd\f\n\n\fe\n\f\nf\r\né\f"
    printed: " 120 121 97 98 10 99 10 100 101 10 10 102 13 10 233\n"
  - input: "xyza\fb\n\fc\n\f\fd\f\n\n\fe\n\f\nf\r\né\f"
    printed: " 120 121 122 97 98 10 99 10 100 101 10 10 102 13 10 233\n"
  - input: "a\fb\n\fc\n\f\fd\f\n\n\fe\n\f\nf\r\né\f"
    from: pipe
    printed: " 97 12 98 10 12 99 10 12 12 100 12 10 10 12 101 10 12 10 102 13 10 233 12\n"
  - input: "a\fb\n\fc\n\f\fd\f\n\n\fe\n\f\nf\r\né\f"
    from: redirection
    printed: " 97 98 10 99 10 100 101 10 10 102 13 10 233\n"
