// The tokens of the CSS example, in the terms of @csstools/css-tokenizer.

const TYPES = {
  Comment: "comment",
  CDO: "CDO-token",
  CDC: "CDC-token",
  Mark_Colon: "colon-token",
  Mark_Semicolon: "semicolon-token",
  Mark_Comma: "comma-token",
};

function typeOf({ kind, text }) {
  return TYPES[kind] ?? `${kind.startsWith("Mark_") ? text : kind.toLowerCase().replace("_", "-")}-token`;
}

function detailsOf({ kind, text, value }) {
  const numeric = () => ({ value: value.value, signCharacter: value.sign });
  const typed = () => ({ ...numeric(), type: value.isInteger ? "integer" : "number" });
  const special = {
    Delim: () => ({ value: text }),
    Hash: () => ({ value: value.name, type: value.isId ? "id" : "unrestricted" }),
    Number: typed,
    Percentage: numeric,
    Dimension: () => ({ ...typed(), unit: value.unit }),
    Unicode_Range: () => ({ startOfRange: value.first, endOfRange: value.last }),
  };
  return special[kind]?.() ?? (value === undefined ? undefined : { value });
}

export function asCssTools(token) {
  return [typeOf(token), token.text, token.start, token.end - 1, detailsOf(token)];
}
