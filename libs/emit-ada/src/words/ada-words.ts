import { MODE_STATEMENTS } from "@lexgen/model";

export { RESERVED_IN_83 } from "@lexgen/ada-code";

const words = (list: string): ReadonlySet<string> => new Set(list.toUpperCase().split(/\s+/));

export const RESERVED_LATER = words(
  "abstract aliased interface overriding parallel protected requeue some synchronized tagged until",
);

export const STANDARD_TYPES = words(`Boolean Character Duration Float Integer Long_Float Long_Integer
  Long_Long_Float Long_Long_Integer Long_Long_Long_Integer Natural Positive Short_Float Short_Integer
  Short_Short_Integer String Wide_Character Wide_String Wide_Wide_Character Wide_Wide_String`);

/** Everything that package Standard declares. */
export const STANDARD_NAMES = new Set([
  ...STANDARD_TYPES,
  ...words(
    "Standard ASCII True False Constraint_Error Numeric_Error Program_Error Storage_Error Tasking_Error",
  ),
]);

/** A library unit cannot be named like a declaration of Standard, or like a unit of the language. */
export const TAKEN_BY_LIBRARY = new Set([
  ...STANDARD_NAMES,
  ...words(`Ada System Interfaces GNAT Calendar Direct_IO IO_Exceptions Machine_Code Sequential_IO Text_IO
    Unchecked_Conversion Unchecked_Deallocation`),
]);

const SCANNER_WORDS =
  words(`ADVANCE ASCII BOOLEAN BUFFER_INDEX BUFFER_SIZE BYTE_AT CHARACTER CHAR_ADVANCE CHAR_BUFFER
  CHAR_WIDTH CONSTRAINT_ERROR COUNT_LINES CURRENT_CHAR CURRENT_SYMBOL CUR_ACTION CUR_CHAR_NDX CUR_LINE_NUM CUR_MODE
  CUR_PATTERN END_ACTION_HAS_RUN END_OF_INPUT_STREAM EOS FALL_BACK_NDX FALSE FINAL_ADVANCE FIND_HEAD_END FIRST_STATE
  GET_CHARACTER INPUT_HAS_ENDED LAST_CHAR_WAS_CR LOOK_AHEAD MATCH MODE_ID MODE_NAMES MODE_STACK MODE_STACK_LIMIT
  MODE_STACK_OVERFLOW MODE_STACK_TOP MORE NATURAL NEXT NEXT_STATE OFF ON PATTERN_ID PATTERN_NAMES READ_CHAR
  RESTART_SCANNER SCAN_PATTERN SEARCH_STEP SPLIT_NUM STANDARD START_OF_LINE START_TOKEN STRING TOKEN TOP_CHAR_NDX TRUE`);

/** Whether the `ada` target's own code would hide a literal of this name, or be hidden by it. */
export function isScannerWord(key: string): boolean {
  return (
    SCANNER_WORDS.has(key) || MODE_STATEMENTS.has(key) || /^(STATE|PASS|PATHS|MATCH_PART)_\d+$/.test(key)
  );
}
