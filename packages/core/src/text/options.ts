import { checkSettings } from "../messages.js";

/** How JSON text is read. */
export interface ReadOptions {
  /** `"last"` lets the last of a repeated name win, as `JSON.parse` does. Default `"reject"`. */
  readonly duplicateKeys?: "reject" | "last" | undefined;
  /** `"keep"` reads a member named `__proto__` as an own data property. Default `"reject"`. */
  readonly protoKeys?: "reject" | "keep" | undefined;
  /** `"round"` rounds an integer that a double can't hold, as `JSON.parse` does. Default `"exact"`. */
  readonly unsafeIntegers?: "exact" | "round" | undefined;
  /** The deepest nesting of arrays and objects. Default 512. */
  readonly maxDepth?: number | undefined;
  /** The largest input; a string is measured as UTF-8. Default 256 MiB. */
  readonly maxBytes?: number | undefined;
  /** How many issues are reported before the work stops. Default 100. */
  readonly maxIssues?: number | undefined;
}

/** How JSON text is written. */
export interface WriteOptions {
  /** Indentation, as for `JSON.stringify`: up to 10 spaces, or a string of white space. */
  readonly space?: number | string | undefined;
  /** Escapes `<`, `>`, `&`, U+2028 and U+2029, so that the text is safe inside a `<script>` element. */
  readonly escapeHtml?: boolean | undefined;
}

/** How a patch is merged. */
export interface MergeOptions {
  /** Writes the result into `current`, once the whole patch has been accepted. */
  readonly inPlace?: boolean | undefined;
}

export const DEFAULT_MAX_BYTES: number = 256 * 1024 * 1024;
export const DEFAULT_MAX_ISSUES = 100;
/** Turning a longer literal into a bigint takes more than linear time. */
export const MAX_NUMBER_LENGTH = 1000;

const isCount = (value: unknown): boolean =>
  typeof value === "number" && value >= 0 && Math.floor(value) === value;

const CHOICES = {
  duplicateKeys: ["reject", "last"],
  protoKeys: ["reject", "keep"],
  unsafeIntegers: ["exact", "round"],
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

/** Whether no option relaxes what the reader refuses. */
export const isStrict = (options: ReadOptions | undefined): boolean =>
  !options ||
  (options.duplicateKeys !== "last" && options.protoKeys !== "keep" && options.unsafeIntegers !== "round");

/** Throws on a misspelt option, which would otherwise leave a limit unset. */
export const checkOptions = (options: object): void => checkSettings("option", options, CHOICES);
