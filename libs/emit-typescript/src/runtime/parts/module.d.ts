// What these files find in the module that they are written into. private/parts.hbs has the part that varies.

export type PartName = string;

export declare const SCANNER_PART_NAMES: readonly PartName[];
export declare function scannerPartNumbers(): number[];
