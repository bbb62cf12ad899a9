import { checkSettings } from "../base/messages.js";

/** How a patch is merged. */
export interface MergeOptions {
  /** Writes the result into `current`, once the whole patch has been accepted. */
  readonly inPlace?: boolean | undefined;
}

const isCount = (value: unknown): boolean =>
  typeof value === "number" && value >= 0 && Math.floor(value) === value;

const CHOICES = {
  syntax: ["json", "jsonc"],
  duplicateKeys: ["reject", "last"],
  protoKeys: ["reject", "keep"],
  unsafeIntegers: ["exact", "round", "bigint"],
  maxDepth: isCount,
  maxBytes: isCount,
  maxIssues: isCount,
  inPlace: [true, false],
  escapeHtml: [true, false],
  space: (space: unknown): boolean =>
    typeof space === "number" || (typeof space === "string" && /^[ \t\r\n]*$/.test(space)),
  // The host's settings for one call.
  error: (): boolean => true,
  reportInput: [true, false],
  jitless: [true, false],
};

/** Throws on a misspelt option, which would otherwise leave a limit unset. */
export const checkOptions = (options: object): void => checkSettings("option", options, CHOICES);
