// The `.l` files of aflex and flex.
//
// What a character means there depends on its section, its column and the braces before it, so the words
// come from libs/aflex/src/parser/layout.ts, which also sets the comments aside.
parser grammar AflexParser;

tokens {
    Section_Mark,    // the first %%
    User_Code,       // all after the second
    Code,            // an indented line, or the inside of %{ %}
    Name,            // in the first column
    Inclusive,       // %s
    Exclusive,       // %x
    Option_Mark,     // %option
    Word,            // on one of those three lines
    Directive,       // %unit, %yydecl, %yyvar, or a block such as %yytype
    Value,           // the rest of that line, or the inside of that block
    Condition,       // one name of <A,B>
    Scope_Open,      // <A>{
    Scope_Close,
    End_Of_File,     // <<EOF>>
    Action,
    Same_Action,     // |
    Pattern_Start,   // these two have no width
    Pattern_End,
    Line_Start,      // ^
    Line_End,        // $
    Slash,
    Bar,
    Open,            // ( or (?i:
    Close,
    Repeat,          // * + ? {2,3}
    Class_Operator,  // {-} {+}
    Plain,           // characters and escapes
    Quoted,
    Class,
    Dot,
    Reference        // {name}
}

file : declaration* Section_Mark entry* User_Code? EOF ;

declaration : definition | conditionLine | optionLine | directive | Code ;

definition : Name pattern ;

conditionLine : (Inclusive | Exclusive) Word* ;

optionLine : Option_Mark Word* ;

directive : Directive Value ;

entry : Condition* (Scope_Open | scanRule) | Scope_Close | Code ;

scanRule : (pattern | End_Of_File) (Action | Same_Action) ;

pattern : Pattern_Start Line_Start? choice (Slash choice)? Line_End? Pattern_End ;

choice : sequence (Bar sequence)* ;

sequence : repetition repetition* ;

repetition : element Repeat* ;

element : Plain | Quoted | Dot | Reference | Class (Class_Operator Class)* | Open choice Close ;
