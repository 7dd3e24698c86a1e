export interface JavaScriptSettings {
  readonly isCommonJs: boolean;
  readonly sourceMap: boolean;
  readonly declarations: boolean;
  /** Where the module will be saved: a file, or a folder with a separator at its end. */
  readonly outputFile?: string;
}
