import { SCANNER_SETTING_NAMES, type ScannerVariables } from "./module";
import type { ScannerSettings } from "./settings";

export type GivenScannerSettings = Readonly<Record<string, unknown>>;

/** The values that were given, in an object that the caller cannot change. A number is an index from `map`. */
export function copyOfScannerSettings(settings: ScannerSettings | number | undefined): GivenScannerSettings {
  const copy: Record<string, unknown> = Object.create(null);
  if (settings === undefined || settings === null || typeof settings === "number") return copy;
  const known = SCANNER_SETTING_NAMES;
  if (Object.prototype.toString.call(settings) !== "[object Object]")
    throw new TypeError(`settings are given as a plain object, such as { ${known[0]}: ... }`);
  const own = Object.keys(settings);
  const unknown = own.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new TypeError(`there is no setting called ${unknown}; the lexicon has ${known.join(", ")}`);
  for (const name of known)
    if (own.includes(name) || !(name in Object.prototype)) copy[name] = Reflect.get(settings, name);
  return copy;
}

/** Within a function, a variable has its declared type, and so the result has that too. */
export function valueOfScannerSetting<Value>(
  given: GivenScannerSettings,
  name: string,
  first: () => Value,
): Value {
  return given[name] === undefined ? first() : (given[name] as Value);
}

/** `reset` and `restore` may give a scanner other variables. This object always leads to the present ones. */
export function viewOfScannerVariables(present: () => object): ScannerVariables {
  const view = {};
  for (const name of SCANNER_SETTING_NAMES) {
    Object.defineProperty(view, name, {
      get: (): unknown => Reflect.get(present(), name),
      set: (value: unknown) => void Reflect.set(present(), name, value),
      enumerable: true,
    });
  }
  return Object.seal(view) as ScannerVariables;
}
