import { codeTokens } from "@lexgen/ada-code";
import { KIND_NAMES, literalReferences } from "./references";

test.each([
  ["if CUR_PATTERN = A or B /= CUR_PATTERN or CUR_PATTERN not in C .. D then E; end if;", "A B C D"],
  ["declare K, L : constant PATTERN_ID := A; begin F (K = B, PATTERN_ID'(C), D); end;", "A B C"],
  ["SET_KIND (A); SET_KIND (B (1)); SET_MODE (C);", "A"],
  [
    "case CUR_PATTERN is when A | B => case X is when C => null; end case; when D => null; end case;",
    "A B D",
  ],
  ["X := (case CUR_PATTERN is when A => 1, when B => 2);", "A B"],
  ["case CUR_PATTERN is when A => X := (case Y is when B => 1, when C => 2); end case;", "A"],
  ["case CUR_PATTERN is when A => exit Outer when B; begin F; exception when C => null; end; end case;", "A"],
])("in `%s`, these plainly are kinds: %s", (text, kinds) => {
  const found = literalReferences([{ words: codeTokens(text) }], KIND_NAMES);
  expect([...found].map((word) => word.text).join(" ")).toBe(kinds);
});
