// JSONC is read as the JSON that is left when its comments and trailing commas are made blanks. Length and
// line ends stay, so positions stay true, and no reader needs to know.
//
// Each pattern passes over strings and other text, many at a time, and captures what it blanks. Its loops are
// bounded, lazy or of fixed width, since any other would use the engine's stack at each turn.

/** A stray slash or an unclosed comment takes the rest of the text, which the reader will refuse there. */
const COMMENTS = /(?:".*?(?:(?<!\\)(?:\\\\)*"|$)|[^"/]+){1,999}|(\/\/[^\r\n]*|\/\*.*?\*\/)|\/.*/gs;
/** Only a comma that follows a value can trail. */
const COMMAS = /(?:".*?(?:(?<!\\)(?:\\\\)*"|$)|[^",]+|,(?!\s*[\]}])){1,999}|(,)(?<![[{,:]\s*,)/gs;

const blank = (match: string, part?: string): string =>
  part?.replace(/[^\r\n]+/g, (run) => " ".repeat(run.length)) ?? match;

/** `text` with blanks for its comments and trailing commas. JSON comes back as it is. */
export const blankComments = (text: string): string => text.replace(COMMENTS, blank).replace(COMMAS, blank);
