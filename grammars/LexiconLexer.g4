// The words of a lexicon, its copied Ada included. lexicon.lexicon describes the same words in lexgen's
// own language, and the bootstrap holds each to the other.
lexer grammar LexiconLexer;

options { caseInsensitive = true; }

@members {
// Up to `;`, from `::=` or from a `pragma` among the patterns.
private inPattern = false;
// Just after `patterns`, or after the `;` of a pattern.
private amongPatterns = false;
// In Ada, an apostrophe after a name is a tick: Character'('a').
private afterName = false;

public override nextToken(): Token {
    const token = super.nextToken();
    const { All_Word, Pragma_Word, Lexicon_Word, Patterns_Word, Actions_Word } = LexiconLexer;
    const { Name, Bracketed_Name, Defines, Semicolon } = LexiconLexer;
    // A pattern reserves no word but `all`; `actions` ends one that lacks its semicolon.
    if (this.inPattern && token.type > All_Word && token.type < Name && token.type !== Actions_Word) token.type = Name;
    if (token.type === Defines || (token.type === Pragma_Word && this.amongPatterns)) this.inPattern = true;
    this.amongPatterns = token.type === (this.inPattern ? Semicolon : Patterns_Word);
    this.afterName = this.amongPatterns || (!this.inPattern && token.type >= Lexicon_Word && token.type <= Bracketed_Name);
    if (token.type === Semicolon || token.type === Actions_Word) this.inPattern = false;
    return token;
}
}

Blank   : [ \t\n\u000B\f\r]+ -> skip;
Comment : '--' ~[\n\u000B\f\r]* -> skip;

// The reserved words of Ada 83. nextToken relies on the order of the rules from here to Bracketed_Name.
All_Word       : 'all';
Begin_Word     : 'begin';
Case_Word      : 'case';
Declare_Word   : 'declare';
Do_Word        : 'do';
End_Word       : 'end';
Generic_Word   : 'generic';
If_Word        : 'if';
In_Word        : 'in';
Is_Word        : 'is';
Limited_Word   : 'limited';
Loop_Word      : 'loop';
New_Word       : 'new';
Null_Word      : 'null';
Others_Word    : 'others';
Pragma_Word    : 'pragma';
Private_Word   : 'private';
Record_Word    : 'record';
Select_Word    : 'select';
Separate_Word  : 'separate';
Task_Word      : 'task';
Unit_Word      : 'entry' | 'function' | 'package' | 'procedure';
Use_Word       : 'use';
When_Word      : 'when';
With_Word      : 'with';
Reserved_Word
    : 'abort' | 'abs' | 'accept' | 'access' | 'and' | 'array' | 'at' | 'body' | 'constant' | 'delay'
    | 'delta' | 'digits' | 'else' | 'elsif' | 'exception' | 'exit' | 'for' | 'goto' | 'mod' | 'not'
    | 'of' | 'or' | 'out' | 'raise' | 'range' | 'rem' | 'renames' | 'return' | 'reverse' | 'subtype'
    | 'terminate' | 'then' | 'type' | 'while' | 'xor'
    ;

// Words that are names in Ada 83.
Lexicon_Word   : 'lexicon';
Patterns_Word  : 'patterns';
Actions_Word   : 'actions';
Abstract_Word  : 'abstract';
Protected_Word : 'protected';
Name           : Letter (Letter | [0-9_])*;
// In a pattern, ["AB"] is an optional string.
Bracketed_Name : (Letter | Bracketed) (Letter | Bracketed | [0-9_])* {!this.inPattern}?;

Number            : [0-9] [0-9_]*;
Code_Point        : 'u+' [0-9a-z]+ {this.inPattern}?;
Character_Literal : '\'' (~[\n\r] | Bracketed) '\'' {!this.afterName}?;
String_Literal    : '"' (~["\n\r] | '""')* '"';
Open_String       : '"' (~["\n\r] | '""')*;
Percent_String    : '%' (~[%{}"\n\r] ~[%"\n\r]*)? '%';
Code              : '%{' .*? '%}';
Open_Code         : '%{';
// As in JavaScript, `/*` starts no regular expression. Nor may the slash of its `*/`.
Regex_Literal     : '/' (Regex_Part | ~[*/\\[\n\r]) (Regex_Part | ~[/\\[\n\r])* '/' [a-z0-9_]* {this.inPattern}?;
Foreign_Comment   : '/*' (~'*' | '*'+ ~[*/])* '*'+ '/' {this.inPattern}?;

Defines       : '::=';
Assign        : ':=';
Arrow         : '=>';
Ellipsis      : '...';
Double_Dot    : '..';
Dot           : '.';
Colon         : ':';
Comma         : ',';
Semicolon     : ';';
Bar           : [|!];
Star          : '*';
Minus         : '-';
Sharp         : '#';
Caret         : '^';
Tick          : '\'';
Left_Paren    : '(';
Right_Paren   : ')';
Left_Bracket  : '[';
Right_Bracket : ']';
Left_Brace    : '{';
Right_Brace   : '}';
Left_Label    : '<<';
Right_Label   : '>>';
Operator      : '/=' | [$%&+/<=>?@\\_`~];
Stray         : .;

// Generous, so that it depends on no version of Unicode; lexeme-errors.ts rejects what is no letter.
fragment Letter options { caseInsensitive = false; } : [A-Za-z\u00AA\u00B5\u00BA\u00C0-\u{10FFFF}];

// An escape or a class, in which a slash ends nothing.
fragment Regex_Part : '\\' ~[\n\r] | '[' ('\\' ~[\n\r] | ~[\]\\\n\r])* ']';

// GNAT's brackets notation for a character, as in ["03C0"]. In a string it needs no rule: its quotes pair up.
fragment Bracketed : '["' Hex_Pair (Hex_Pair (Hex_Pair Hex_Pair?)?)? '"]';
fragment Hex_Pair  : [0-9a-f] [0-9a-f];
