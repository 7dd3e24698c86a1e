with Ada.Strings.Fixed;
with Ada.Strings.Unbounded; use Ada.Strings.Unbounded;
with Let_Lexer;             use Let_Lexer;

package body Let_Parser is
   use all type Token_Kind;

   function Image (Number : Long_Long_Integer) return String is
     (Ada.Strings.Fixed.Trim (Long_Long_Integer'Image (Number), Ada.Strings.Left));

   procedure Parse
     (Input   : not null access Ada.Streams.Root_Stream_Type'Class;
      Process : not null access procedure (Tree : String))
   is
      Source  : Scanner;
      Current : Token;

      procedure Fail (Wanted : String) with No_Return;
      procedure Fail (Wanted : String) is
      begin
         raise Syntax_Error with
           Image (Long_Long_Integer (Current.Line)) & ":" & Image (Long_Long_Integer (Current.Column)) & ": "
           & (case Current.Kind is
                when Unclosed_Comment => "this comment is not closed",
                when Huge_Number      => "this number is too large",
                when END_OF_INPUT     => "expected " & Wanted & ", found the end",
                when others           => "expected " & Wanted & ", found " & Text (Source, Current));
      end Fail;

      --  The lexicon yields END_OF_INPUT, and the parser never moves past it.
      procedure Advance is
      begin
         if not Next (Source, Current) then
            raise Program_Error;
         end if;
      end Advance;

      function Takes (Kind : Token_Kind) return Boolean is
      begin
         if Current.Kind /= Kind then
            return False;
         end if;
         Advance;
         return True;
      end Takes;

      procedure Expect (Kind : Token_Kind; Wanted : String) is
      begin
         if not Takes (Kind) then
            Fail (Wanted);
         end if;
      end Expect;

      function Take_Name return String is
      begin
         return Spelling : constant String := Text (Source, Current) do
            Expect (Name, "a name");
         end return;
      end Take_Name;

      function Parse_Type return String;

      function Parse_Arguments return String is
         Trees : Unbounded_String;
      begin
         Expect (Less, "<");
         loop
            Append (Trees, " " & Parse_Type);
            exit when not Takes (Comma);
         end loop;
         --  In List<List<Int>>, only the first half of >> is ours.
         if Current.Kind = Shift and then not Rescan (Source, Current, Modes.Closing) then
            raise Program_Error;
         end if;
         Expect (Greater, ">");
         return To_String (Trees);
      end Parse_Arguments;

      function Parse_Type return String is
         Head : constant String := Take_Name;
      begin
         return (if Current.Kind = Less then "(" & Head & Parse_Arguments & ")" else Head);
      end Parse_Type;

      --  At `a <`, tries a generic call. If there is none, goes back and gives the name alone.
      function Parse_Call_Or_Name return String is
         Start : constant Scanner_State := Save (Source, Current);
         Tree  : Unbounded_String;
      begin
         Append (Tree, Take_Name);
         Append (Tree, Parse_Arguments);
         Expect (Left, "(");
         Expect (Right, ")");
         return "(call " & To_String (Tree) & ")";
      exception
         when Syntax_Error =>
            Restore (Source, Start, Current);
            return Take_Name;
      end Parse_Call_Or_Name;

      type Level is (Comparison, Shifting, Sum, Product);
      function Parse_Expression (Lowest : Level := Comparison) return String;

      function Parse_Primary return String is
         After : Token;
      begin
         case Current.Kind is
            when Number =>
               return Tree : constant String := Image (Current.Value) do
                  Advance;
               end return;
            when Name =>
               return (if Peek (Source, After) and then After.Kind = Less then Parse_Call_Or_Name else Take_Name);
            when Left =>
               Advance;
               return Tree : constant String := Parse_Expression do
                  Expect (Right, ")");
               end return;
            when others =>
               Fail ("an expression");
         end case;
      end Parse_Primary;

      function Parse_Expression (Lowest : Level := Comparison) return String is
         function Parse_Operand return String is
           (if Lowest = Level'Last then Parse_Primary else Parse_Expression (Level'Succ (Lowest)));

         Tree : Unbounded_String := To_Unbounded_String (Parse_Operand);
      begin
         while (case Lowest is
                  when Comparison => Current.Kind in Less | Greater,
                  when Shifting   => Current.Kind = Shift,
                  when Sum        => Current.Kind in Plus | Minus,
                  when Product    => Current.Kind = Star)
         loop
            Insert (Tree, 1, "(" & Text (Source, Current) & " ");
            Advance;
            Append (Tree, " " & Parse_Operand & ")");
         end loop;
         return To_String (Tree);
      end Parse_Expression;

      procedure Parse_Statement is
         Tree : Unbounded_String;
      begin
         Expect (Let, "let");
         Append (Tree, Take_Name);
         if Takes (Colon) then
            Append (Tree, " (type " & Parse_Type & ")");
         end if;
         Expect (Equal, "=");
         Append (Tree, " " & Parse_Expression);
         Expect (Semicolon, ";");
         Process ("(let " & To_String (Tree) & ")");
      end Parse_Statement;
   begin
      Open (Source, Input);
      Advance;
      while Current.Kind /= END_OF_INPUT loop
         Parse_Statement;
      end loop;
   end Parse;

end Let_Parser;
