// The short pieces of code that the emitters for text share.

import { NULL } from "../json/scanner.js";
import { attempt } from "./phrases.js";
import { js } from "./program.js";

export const AT_NULL: string = js`words.getInt32(offset, true) === ${NULL}`;

/** Sets `target` to what `call` reads, and steps past it. */
export const take = (target: string, call: string): string =>
  js`${attempt(target, call)} offset = scanner.end;`;
