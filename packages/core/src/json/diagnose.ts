import { show } from "../base/messages.js";
import { unicodePattern } from "../base/unicode-pattern.js";
import { JSONC_HINT } from "./options.js";

/** What the reader was looking for when it stopped. */
export type Wanted =
  "a value" | "a name in double quotes" | '":"' | '"," or "]"' | '"," or "}"' | "the end of the text";

const invisibleStart = /* @__PURE__ */ unicodePattern("^[\\p{C}\\p{Z}]");

const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^#/, "JSON has no comments"],
  [/^```/, "The text is wrapped in a Markdown code fence"],
  [/^['`]/, "Strings take double quotes, not single quotes"],
  [/^[\u2018-\u201f]/, 'Strings take straight double quotes ("), not smart quotes'],
  [/^[-+]?(NaN|Infinity)/, "JSON has no NaN or Infinity"],
  [/^(\0|\ufffd\ufffd)/, "The text has the marks of UTF-16 that was read as UTF-8"],
  [/^\ufeff/, "A byte-order mark may only stand at the start"],
];

/** Names the likely cause of a syntax error at `at`, in the document that starts at `start`. */
export function diagnose(text: string, start: number, at: number, wanted: Wanted): string {
  const next = text.slice(at, at + 40);
  const before = text.slice(start, at).trimEnd();
  if (!next) return before ? `The text is cut short: expected ${wanted}` : "The text is empty";
  if (!before && next[0] === "<") return "The text is an HTML page or XML, not JSON";
  if (/^[\]}]/.test(next) && before.endsWith(",")) return `JSON allows no trailing comma${JSONC_HINT}`;
  if (/^\/[/*]/.test(next)) {
    const isClosed = next[1] === "/" || text.includes("*/", at + 2);
    return isClosed ? `JSON has no comments${JSONC_HINT}` : "The text is cut short inside a comment";
  }
  const cause = CAUSES.find(([pattern]) => pattern.test(next))?.[1];
  if (cause) return cause;
  if (wanted === "the end of the text" && /^([[{"\d-]|true|false|null)/.test(next)) {
    return "A second document follows the first; if this is JSON Lines, read each line by itself";
  }
  const token = /^([\w$]+|.)/su.exec(next)?.[0] as string;
  const cutWord =
    wanted === "a value" &&
    token === next &&
    ["true", "false", "null"].some((word) => word.startsWith(token));
  if (cutWord) return `The text is cut short in the middle of ${show(token)}`;
  const found = invisibleStart().test(token)
    ? `U+${token.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`
    : show(token);
  return `Expected ${wanted}, found ${found}`;
}
