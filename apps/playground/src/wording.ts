import { utf8Text } from "@lexgen/source";

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function hexOf(byte: string): string {
  return byte.charCodeAt(0).toString(16).toUpperCase();
}

const WHOLE_CHARACTER_OR_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** A piece of a scan's input, to be read. A token can hold a part of a character, and then shows its bytes, as `‹C3›`. */
export function legible(piece: string, { isUtf8 }: { readonly isUtf8: boolean }): string {
  if (!isUtf8) return piece;
  return piece.replace(WHOLE_CHARACTER_OR_BYTE, (bytes) =>
    bytes.length > 1 ? utf8Text(bytes) : `‹${hexOf(bytes)}›`,
  );
}
