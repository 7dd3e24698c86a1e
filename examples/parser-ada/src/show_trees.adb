with Ada.Command_Line;
with Ada.Exceptions;
with Ada.Text_IO.Text_Streams; use Ada.Text_IO;
with Let_Parser;

--  Prints each statement of standard input as an s-expression.

procedure Show_Trees is
begin
   Let_Parser.Parse (Text_Streams.Stream (Standard_Input), Put_Line'Access);
exception
   when Error : Let_Parser.Syntax_Error =>
      Put_Line (Standard_Error, Ada.Exceptions.Exception_Message (Error));
      Ada.Command_Line.Set_Exit_Status (Ada.Command_Line.Failure);
end Show_Trees;
