// What these files find in the module that they are written into. private/settings.hbs has the part that varies.

export type ScannerVariables = Record<string, unknown>;

export declare const SCANNER_SETTING_NAMES: readonly string[];
