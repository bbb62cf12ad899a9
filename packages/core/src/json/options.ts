import { hasField } from "../base/values.js";

/** How JSON text is read. */
export interface ReadOptions {
  /** `"jsonc"` allows comments and trailing commas, as in `tsconfig.json`. Default `"json"`. */
  readonly syntax?: "json" | "jsonc" | undefined;
  /** `"last"` lets the last of a repeated name win, as `JSON.parse` does. Default `"reject"`. */
  readonly duplicateKeys?: "reject" | "last" | undefined;
  /** `"keep"` reads a member named `__proto__` as an own data property. Default `"reject"`. */
  readonly protoKeys?: "reject" | "keep" | undefined;
  /** `"round"` rounds an integer that a double can't hold, as `JSON.parse` does. `"bigint"` makes every untyped integer past 2^53 a bigint, whatever its digits. Default `"exact"`. */
  readonly unsafeIntegers?: "exact" | "round" | "bigint" | undefined;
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
  /** The deepest nesting of arrays and objects. Default 512. */
  readonly maxDepth?: number | undefined;
}

/** Whether the caller has waived a guarantee. A member of `Object.prototype` can't do that for them. */
export const waives = <Name extends "duplicateKeys" | "protoKeys" | "unsafeIntegers">(
  options: ReadOptions | undefined,
  name: Name,
  value: NonNullable<ReadOptions[Name]>,
): boolean => options?.[name] === value && hasField(options, name);

export const DEFAULT_MAX_DEPTH = 512;
export const DEFAULT_MAX_BYTES: number = 256 * 1024 * 1024;
export const DEFAULT_MAX_ISSUES = 100;
/** Turning a longer literal into a bigint takes more than linear time. */
export const MAX_NUMBER_LENGTH = 1000;

/** Ends the message about a comment or a trailing comma. It is of no use to a sender, who can't set options. */
export const JSONC_HINT = ', unless it is read with syntax: "jsonc"';
