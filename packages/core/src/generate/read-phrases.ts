// The short pieces of code that the emitters for text share.

import { maskOf } from "../json/next-member.js";
import { attempt } from "./phrases.js";

export const AT_NULL: string = /* @__PURE__ */ isAt("null");

/** Sets `target` to what `call` reads, and steps past it. */
export const take = (target: string, call: string): string =>
  `${attempt(target, call)} offset = scanner.end;`;

/** Whether `text` is its own JSON form between quotes, and its own byte view. */
export const isPlainText = (text: unknown): boolean =>
  typeof text === "string" && /^[ !#-[\]-~]*$/.test(text);

/** The test that `text`, which is ASCII, stands at `offset`. Only numbers enter the source. */
export function isAt(text: string): string {
  const tests = [];
  for (let at = 0; at < text.length; at += 4) {
    const word = [...text.slice(at, at + 4)].reduceRight((high, char) => (high << 8) | char.charCodeAt(0), 0);
    const found = `words.getInt32(offset + ${at}, true)`;
    tests.push(`${at + 4 > text.length ? `(${found} & ${maskOf(text.length - at)})` : found} === ${word}`);
  }
  return tests.join("&&");
}
