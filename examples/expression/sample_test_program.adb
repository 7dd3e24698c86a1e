-- The parent of the package that ../expression.lexicon generates, with the interface that IDA Paper
-- P-2109 gives its test program. It prints the tokens of standard input.

with TEXT_IO;

procedure SAMPLE_TEST_PROGRAM is

  type TOKEN_TYPE is (IDENT, LF_PAREN, NOT_MINE, NUMBER, OPERATOR, RT_PAREN);

  subtype SHORT_STRING is STRING(1..12);

  type TOKEN is
    record
      KIND: TOKEN_TYPE;
      PRINT_VALUE: SHORT_STRING;
      LINE_NUMBER: INTEGER;
    end record;

  package NUMBER_IO is new TEXT_IO.INTEGER_IO(INTEGER);

  package SAMPLE_TOKEN_STREAM is
    procedure ADVANCE(EOS: out BOOLEAN; NEXT: out TOKEN; MORE: in BOOLEAN := TRUE);
  end SAMPLE_TOKEN_STREAM;

  FINISHED: BOOLEAN;
  LATEST: TOKEN;

  -- TEXT_IO keeps line ends to itself, so each is handed on as a CR.
  procedure GET_CHARACTER(EOS: out BOOLEAN; NEXT: out CHARACTER; MORE: in BOOLEAN := TRUE) is
    pragma Unreferenced (MORE);
    AT_END: constant BOOLEAN := TEXT_IO.END_OF_FILE;
  begin
    EOS := AT_END;
    NEXT := ASCII.CR;
    if AT_END then
      return;
    elsif TEXT_IO.END_OF_LINE then
      TEXT_IO.SKIP_LINE;
    else
      TEXT_IO.GET(NEXT);
    end if;
  end GET_CHARACTER;

  function MAKE_TOKEN(KIND: TOKEN_TYPE; SYMBOL: STRING; LINE_NUMBER: NATURAL) return TOKEN is
    PADDED: constant STRING := SYMBOL & SHORT_STRING'(others => ' ');
  begin
    return (KIND, PADDED(PADDED'FIRST..PADDED'FIRST+SHORT_STRING'LENGTH-1), LINE_NUMBER);
  end MAKE_TOKEN;

  function TITLE(KIND: TOKEN_TYPE) return STRING is
  begin
    case KIND is
      when IDENT => return "Identifier";
      when LF_PAREN => return "Left Parenthesis";
      when NOT_MINE => return "Unrecognized";
      when NUMBER => return "Number";
      when OPERATOR => return "Operator";
      when RT_PAREN => return "Right Parenthesis";
    end case;
  end TITLE;

  package body SAMPLE_TOKEN_STREAM is separate;

begin
  loop
    SAMPLE_TOKEN_STREAM.ADVANCE(FINISHED, LATEST);
    exit when FINISHED;
    TEXT_IO.PUT(LATEST.PRINT_VALUE);
    NUMBER_IO.PUT(LATEST.LINE_NUMBER, WIDTH => 12);
    TEXT_IO.PUT_LINE(" " & TITLE(LATEST.KIND));
  end loop;
end SAMPLE_TEST_PROGRAM;
