import { declarationsOf } from "@lexgen/ada-code";
import type { TemplateData } from "@lexgen/codegen";
import type { AdaCode } from "./ada-code";
import type { Ada2012Overrides } from "./features";
import { isPreelaboratePragma } from "./preelaborable";

export interface Preelaboration {
  readonly isPreelaborated: boolean;
  /** Whether a preelaborated package may declare a scanner too. One that shapes tokens starts with a token. */
  readonly hasPreelaborableScanner: boolean;
}

/** A package is preelaborated if the lexicon asks, or if that is sure to be legal. A parent may forbid it. */
export function preelaboration(
  data: TemplateData,
  code: AdaCode | undefined,
  overrides: Ada2012Overrides,
): Preelaboration {
  const isAskedFor = declarationsOf(data.ada.declarations.words).some(isPreelaboratePragma);
  const isLegal = data.ancestors.length === 0 && (code?.isPreelaborable ?? true);
  const isPreelaborated = isAskedFor || (isLegal && overrides.allow("preelaboration"));
  return {
    isPreelaborated,
    hasPreelaborableScanner:
      isPreelaborated && !data.shaping && !code && overrides.allow("preelaborableScanner"),
  };
}
