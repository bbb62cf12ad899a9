// JSONC is read as the JSON that is left when its comments and trailing commas are made blanks. Length and
// line ends stay, so positions stay true, and no reader needs to know.
//
// Each pattern passes over strings and other text, many at a time, and captures what it blanks. Its loops are
// bounded, lazy or of fixed width, since any other would use the engine's stack at each turn.

/**
 * Captures a comment, or else a string, a comment or a slash that the text ends in. A string that isn't closed ends with
 * its line, so that a broken line of a stream does no harm to the next.
 */
const COMMENTS =
  /(?:"[^\r\n]*?(?:(?<!\\)(?:\\\\)*"|[\r\n])|[^"/]+|\/(?=[^/*])){1,999}|(\/\/[^\r\n]*(?=[\r\n])|\/\*.*?\*\/)|(.+)/gs;
/** Only a comma that follows a value can trail. */
const COMMAS = /(?:".*?(?:(?<!\\)(?:\\\\)*"|$)|[^",]+|,(?!\s*[\]}])){1,999}|(,)(?<![[{,:]\s*,)/gs;

/** Spaces in place of all but the line ends. */
export const blanksFor = (text: string): string => text.replace(/[^\r\n]+/g, (run) => " ".repeat(run.length));

/** `text` with blanks for its comments. `unfinished` gives the text for a token that it ends in, such as `"a` or `// b`. */
export const replaceComments = (text: string, unfinished: (token: string) => string): string =>
  text.replace(COMMENTS, (code, comment?: string, token?: string) =>
    comment ? blanksFor(comment) : token ? unfinished(token) : code,
  );

/** `text` with blanks for its comments and trailing commas. JSON comes back as it is, and an unclosed comment stays. */
export const blankComments = (text: string): string =>
  replaceComments(text, (token) => (token.startsWith("//") ? blanksFor(token) : token)).replace(
    COMMAS,
    (code, comma?: string) => (comma ? " " : code),
  );
