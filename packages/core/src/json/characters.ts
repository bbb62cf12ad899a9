const TAB = 9;
export const LINE_FEED = 10;
export const RETURN = 13;
export const SPACE = 32;
export const QUOTE = 34;
export const PLUS = 43;
export const COMMA = 44;
export const MINUS = 45;
export const DOT = 46;
export const ZERO = 48;
export const COLON = 58;
export const OPEN_ARRAY = 91;
export const BACKSLASH = 92;
export const CLOSE_ARRAY = 93;
export const LETTER_E = 101;
export const LETTER_U = 117;
export const OPEN_OBJECT = 123;
export const CLOSE_OBJECT = 125;
export const BYTE_ORDER_MARK = 0xfeff;

export const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;

/** Setting this bit makes a capital letter small. */
const SMALL = 32;

export const isExponent = (code: number): boolean => (code | SMALL) === LETTER_E;

export const isSpace = (code: number): boolean =>
  code === SPACE || code === LINE_FEED || code === RETURN || code === TAB;

export function skipSpace(text: string, from: number): number {
  let at = from;
  while (isSpace(text.charCodeAt(at))) at++;
  return at;
}

/** V8 makes a slice of this length or more a view that keeps the whole text alive. */
export const SHORTEST_VIEW = 13;
/** Keeping a text of this size alive costs less than copying its parts. */
export const SMALL_TEXT = 1024;

/** A part of `text` that doesn't keep a large text in memory. Joining two strings and slicing the result copies them. */
export const excerpt = (text: string, start: number, end: number): string =>
  end - start < SHORTEST_VIEW || text.length <= SMALL_TEXT
    ? text.slice(start, end)
    : ` ${text.slice(start, end)}`.slice(1);
