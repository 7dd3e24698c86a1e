export { antlrLexer as shippedLexer } from "@lexgen/syntax/antlr-lexer";
