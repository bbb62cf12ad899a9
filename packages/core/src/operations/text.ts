import { blankComments } from "../json/comments.js";
import { type JsonSource, toText, type Undecodable } from "../json/encoding.js";
import { DEFAULT_MAX_BYTES, type ReadOptions } from "../json/options.js";

/** The JSON text that a source holds. Under `syntax: "jsonc"` it has blanks for comments and trailing commas. */
export function textIn(input: JsonSource, options: ReadOptions | undefined): string | Undecodable {
  const text = toText(input, options?.maxBytes ?? DEFAULT_MAX_BYTES);
  return options?.syntax === "jsonc" && typeof text === "string" ? blankComments(text) : text;
}
