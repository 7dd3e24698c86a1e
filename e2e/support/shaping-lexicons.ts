// Lexicons whose TypeScript actions have variables, and shape tokens under conditions.

/** Indentation, heredocs, nested remarks, look-ahead, and attempts that fail far from where they start. */
export const LAYOUT = `%{ const WORDS = new Map<string, TokenKind>([["ab", "Keyword"], ["ba", "Helper"]]); %}
lexicon Layout is %{
  const indents = [0], open = { count: 0 };
  let tag = "";
  const dedentTo = (width: number): void => {
    for (; indents[indents.length - 1]! > width; indents.pop()) scanner.insertToken("Dedent");
  };
%}
patterns
  pragma Modes (Code, In_Doc, In_Remark);
  pragma Shape_Tokens (Indent, Dedent, Keyword, Doc, Remark, Unclosed);
  Helper ::= 'a' | 'b';
  Word ::= Helper {Helper};
  Callee ::= Helper {Helper} # {' '} '(';
  Margin ::= ^ {' '} '.';
  Far ::= '[' {'[' | 'a' | ' '} ']';
  Open ::= '('; Close ::= ')'; Blank ::= ' '; Dash ::= '-';
  Lines ::= '!' {ASCII.CR | ASCII.LF | '😀'};
  Doc_Start ::= '<' Helper;
  Remark_Start ::= '{'; Remark_End ::= '}';
actions
  when Word => %{ scanner.setKind(WORDS.get(text) ?? "Word"); return text.length; %}
  when Margin => %{
    const width = scanner.matchText.length - 1;
    if (open.count === 0) dedentTo(width);
    if (open.count === 0 && width > indents[indents.length - 1]!) {
      indents.push(width);
      scanner.insertToken("Indent");
    }
    if (width !== 1) return indents.length;
  %}
  when Open => %{ open.count = 1; %} return;
  when Close => %{ open.count = 0; %} return;
  when Lines => %{ scanner.shortenTo(2 + open.count); return text; %}
  when Dash => KEEP_TEXT; %{ if (open.count) return; %}
  when Doc_Start => KEEP_TEXT; SET_MODE (In_Doc); %{ tag = text.slice(-1); %}
  when Word in In_Doc => %{
    if (!text.endsWith(tag)) scanner.keepText();
    else {
      scanner.setKind("Doc");
      scanner.mode = "Code";
      tag = "";
      return;
    }
  %}
  when Remark_Start in Code | In_Remark => KEEP_TEXT; PUSH_MODE (In_Remark);
  when Remark_End in In_Remark => POP_MODE; SET_KIND (Remark); return;
  when END_OF_LINE | UNRECOGNIZED in In_Doc | In_Remark => KEEP_TEXT;
  when END_OF_INPUT in In_Doc | In_Remark => SET_KIND (Unclosed); return;
  when END_OF_INPUT => %{ dedentTo(0); %} return;
  when Blank => null;
  when Far | Callee | UNRECOGNIZED => return;
end;`;

const PIECES = [
  ..."a b ab ba ( ) ) - ] ! ! <a <b {a} {{}} { } } } 😀 \ud83d \ude00 \ufeff . [".split(" "),
  ...[" ", " ", "\r", "\n", "\r\n", "\n.", "\n .", "\n   .", "\n  .", "[a [a ".repeat(5), " ".repeat(20)],
];

export function layoutText(random, pieces) {
  return Array.from({ length: pieces }, () => PIECES[random(PIECES.length)]).join("");
}
