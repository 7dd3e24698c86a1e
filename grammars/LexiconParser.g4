// The structure of a lexicon. Every decision needs one token of look-ahead, which keeps start-up short
// and errors exact; libs/syntax/src/soft-keywords.ts settles beforehand which words are only names.
parser grammar LexiconParser;

options { tokenVocab = LexiconLexer; }

// A library needs no actions.
specification : heading patternSection actionSection? End_Word unitName? Semicolon EOF;

heading
    : (Code | contextItem)* (formalPart | separateClause)?
      Lexicon_Word unitName Is_Word (Code | declaration)*
    ;

separateClause : Separate_Word Left_Paren unitName Right_Paren;
unitName       : Name (Dot Name)*;

// Patterns, loosest operator first.

patternSection : Patterns_Word (definition | pragma)*;
pragma         : Pragma_Word Name (Left_Paren argument (Comma argument)* Right_Paren)? Semicolon;
argument       : operand (Arrow operand)?;
operand        : atom (Double_Dot atom | atom*);
definition     : Name Defines expression Semicolon;

expression  : alternative (Bar alternative)*;
alternative : Caret? difference (Sharp difference)*;
difference  : sequence (Minus sequence)*;
sequence    : element+;
element     : Ellipsis element | primary count*;
count       : Star Number (Double_Dot Number)?;

primary
    : atom (Double_Dot atom)?
    | Left_Paren expression Right_Paren
    | Left_Bracket expression Right_Bracket
    | Left_Brace expression Right_Brace
    ;

atom : Character_Literal | String_Literal | Regex_Literal | Code_Point | All_Word | Name (Dot Name)?;

// Actions.

actionSection : Actions_Word action*;
action        : When_Word choice (Bar choice)* modeList? Arrow (Code Semicolon? | label | statement)+;
choice        : Name | Others_Word;
modeList      : In_Word (All_Word | Name (Bar Name)*);

// Copied Ada: just enough of its syntax to know what each `;`, `when` and `end` belongs to.

contextItem : (With_Word | Use_Word | Pragma_Word | Limited_Word | Private_Word) part* Semicolon;
formalPart  : Generic_Word formal*;
formal      : part+ Semicolon;

statement
    : (word | group | block)
      (word | group | block | When_Word | With_Word | Is_Word | New_Word | Unit_Word | Protected_Word)* Semicolon
    ;

label : Left_Label (Name | Bracketed_Name) Right_Label;

block
    : If_Word inside End_Word If_Word
    | Case_Word inside End_Word Case_Word
    | Loop_Word inside End_Word Loop_Word
    | Select_Word inside End_Word Select_Word
    | Record_Word inside End_Word Record_Word
    | (Do_Word | Begin_Word) inside End_Word
    | Declare_Word declaration* Begin_Word inside End_Word
    ;

inside : (part | Semicolon | label | block)*;

declaration
    : Generic_Word
    | Private_Word
    | With_Word part* Semicolon
    | (Name | Bracketed_Name | Reserved_Word | Use_Word | Pragma_Word)
      (plain | Is_Word | With_Word | record)* unit? Semicolon
    | unit Semicolon
    ;

record : Record_Word inside End_Word Record_Word;

unit
    : Unit_Word unitHead
      (Is_Word (unitBody | (New_Word | Separate_Word | Abstract_Word | Null_Word | String_Literal | group) part*))?
    | (Task_Word | Protected_Word) unitHead (Is_Word (Separate_Word part* | (New_Word plain* With_Word)? unitBody))?
    ;

unitHead : (plain | With_Word | Unit_Word | Protected_Word)*;
unitBody : declaration* (Begin_Word inside)? End_Word word*;

// Inside brackets nothing ends a construct: a case expression has `when`, a declare expression `;`.
group : Left_Paren enclosed Right_Paren | Left_Bracket enclosed Right_Bracket;
enclosed : (part | Semicolon | If_Word | Case_Word | Declare_Word | Begin_Word | Record_Word)*;

part  : plain | Is_Word | With_Word | Unit_Word | Task_Word | Protected_Word;
plain : word | group | When_Word | Arrow | New_Word | Private_Word;

word
    : Name | Bracketed_Name | Number | Character_Literal | String_Literal | Percent_String
    | Reserved_Word | Abstract_Word | All_Word | In_Word | Limited_Word | Null_Word | Others_Word
    | Pragma_Word | Use_Word
    | Assign | Bar | Colon | Comma | Dot | Double_Dot | Minus | Operator | Sharp | Star | Tick
    ;
