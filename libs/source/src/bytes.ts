// Bytes are kept in strings, one to a character, so that saving them as Latin-1 gives them back.

export function utf8Bytes(text: string): string {
  return text.replace(/[^\0-\x7f]+/g, (run) =>
    encodeURIComponent(run.replace(/\p{Surrogate}/gu, "\ufffd")).replace(/%(..)/g, (_, hex: string) =>
      String.fromCharCode(parseInt(hex, 16)),
    ),
  );
}

/** The text that some bytes spell in UTF-8. If they spell none, they stay as they are, which is Latin-1. */
export function utf8Text(bytes: string): string {
  try {
    return bytes.replace(/[\x80-\xff]+/g, (run) =>
      decodeURIComponent(run.replace(/./g, (byte) => `%${byte.charCodeAt(0).toString(16)}`)),
    );
  } catch {
    return bytes;
  }
}

/** Ctrl-Z ends a DOS or CP/M text file, but only if nothing of substance follows it. */
export const END_MARK = /\x1a[\x1a\r\n]{0,511}$/;
