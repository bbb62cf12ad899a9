import { enableEmbedded } from "./embedded.js";
import { enableNumberText } from "./number-text.js";
import { enableRaw } from "./raw.js";

/** For shapes that were written by hand, or made by another copy of the package. */
export function enableAllParts(): void {
  enableRaw();
  enableNumberText();
  enableEmbedded();
}
