// A pattern in a `.l` file of aflex or flex.
//
// What a character means there depends on its section, its column and the braces before it, so
// libs/aflex/src/parser/layout.ts reads the lines around a pattern, and pattern-lexer.ts gives its words.
parser grammar AflexParser;

tokens {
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

pattern : Pattern_Start Line_Start? choice (Slash choice)? Line_End? Pattern_End ;

choice : sequence (Bar sequence)* ;

sequence : repetition repetition* ;

repetition : element Repeat* ;

element : Plain | Quoted | Dot | Reference | Class (Class_Operator Class)* | Open choice Close ;
