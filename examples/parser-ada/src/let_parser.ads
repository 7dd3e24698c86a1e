with Ada.Streams;

--  A recursive-descent parser:
--
--     statement  ::= let NAME [: type] = comparison ;
--     type       ::= NAME [arguments]
--     arguments  ::= < type {, type} >
--     comparison ::= shift {(< | >) shift}
--     shift      ::= sum {>> sum}
--     sum        ::= product {(+ | -) product}
--     product    ::= primary {* primary}
--     primary    ::= NUMBER | NAME [arguments ( )] | ( comparison )

package Let_Parser is

   --  Its message starts with LINE:COLUMN.
   Syntax_Error : exception;

   --  Calls Process with each statement, as an s-expression.
   procedure Parse
     (Input   : not null access Ada.Streams.Root_Stream_Type'Class;
      Process : not null access procedure (Tree : String));

end Let_Parser;
