import { unicodePattern } from "../base/unicode-pattern.js";
import type { Policy } from "./policy.js";

// A word ends at a separator, before a capital that follows a small letter or a digit, and before
// the last capital of an acronym. The adapter's `Spell` type makes the same cuts.
const wordBreak = /* @__PURE__ */ unicodePattern(
  "[-_]+|(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})",
);

const capitalise = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase());

const STEM = /[^_-](?:.*[^_-])?/s;
/** Stored JSON may have names whose outer hyphens were taken for word breaks: `_1` for `-1`. */
export const FORMER_STEM = /[^_](?:.*[^_])?/s;

/** The wire spelling of a declared name. Separators at either end stay, as in `_id`, `__typename` and `-1`. */
export function spell(name: string, casing: Policy["casing"], stems: RegExp = STEM): string {
  if (!casing || casing === "declared") return name;
  return name.replace(stems, (stem) => {
    const words = stem.split(wordBreak()).map((word) => word.toLowerCase());
    switch (casing) {
      case "snake_case":
        return words.join("_");
      case "kebab-case":
        return words.join("-");
      case "SCREAMING_SNAKE_CASE":
        return words.join("_").toUpperCase();
      default:
        return words.map((word, i) => (i || casing === "PascalCase" ? capitalise(word) : word)).join("");
    }
  });
}
