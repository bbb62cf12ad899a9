import { type JsonSource, toText, type Undecodable } from "../json/encoding.js";
import { DEFAULT_MAX_BYTES, type ReadOptions } from "../json/options.js";

/** The JSON text that a source holds. */
export const textIn = (input: JsonSource, options: ReadOptions | undefined): string | Undecodable =>
  toText(input, options?.maxBytes ?? DEFAULT_MAX_BYTES);
