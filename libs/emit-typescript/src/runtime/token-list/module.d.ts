// What these files find in the module that they are written into. private/token-list.hbs has the part that varies.

export type TokenKind = string;

export interface Token {
  kind: TokenKind;
  text: string;
  line: number;
  column: number;
  start: number;
  end: number;
  value?: unknown;
}

export type TokenListValue = unknown;

export interface FullScannerState {
  readonly offset: number;
  readonly line: number;
  readonly readTo: number;
  readonly tokenLength: number;
  readonly tokenLine: number;
}

export declare const KIND_OF_OUTCOME: readonly TokenKind[];
export declare function lengthInWholePairs(text: string): number;

export type ScannerSettings = object;
export declare function copyOfScannerSettings(settings: ScannerSettings | undefined): ScannerSettings;

export type Part = object;
export declare function tokenListParts(list: object, text: object, index: number, outcome: number): Part[];

export declare const TOKEN_LIST_LEXICON: {
  readonly hasCode: boolean;
  readonly lineEnd: RegExp;
  readonly joinsCrLf: boolean;
};

export declare class TokenListCursor {
  constructor(text: string, settings?: ScannerSettings);
  protected anchors: number;
  protected isStarved: boolean;
  protected hasStarvedAction: boolean;
  protected source: string;
  protected sourceOffset: number;
  protected isComplete: boolean;
  protected windowStart: number;
  protected position: number;
  save(): unknown;
  restore(state: FullScannerState): void;
  protected takeUpText(text: string, offset: number): void;
  protected moveWindow(leastLength: number): void;
  protected fill(cells: Int32Array, at: number, values: unknown[], stop: number): number;
  static areAlike(a: FullScannerState, b: FullScannerState): boolean;
  static objectsOf(state: FullScannerState): Iterable<object>;
  static weightOf(state: FullScannerState): number;
}
