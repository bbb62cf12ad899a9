/** A problem with a value. The host adds the message, and removes the members that start with `$`. */
export interface Issue {
  code: string;
  path?: PropertyKey[];
  input?: unknown;
  /** The `host` of the shape that raised it. */
  inst?: unknown;
  /** True if later checks may still run. */
  continue?: boolean;
  /** For `code: "custom"`: why core raised it, and `$detail` is the default message. */
  params?: { reason?: string };
  $detail?: string;
  /** The issues of each option of a union, or of a record's key. */
  $branches?: Issue[][];
  /** True if it is about a member's name and not its value. */
  $atName?: boolean;
  /** True if one of `$branches` has an issue that no catch may absorb. */
  $final?: boolean;
  /** True if, as for a value that is too deep, no later option of a union and no catch may take the value instead. */
  $ends?: boolean | undefined;
  /** True if the schema can't encode at all, so that the host throws in place of reporting it. */
  $throws?: boolean;
  /** True for unknown members that no other side of an intersection declares either. */
  $settled?: boolean;
  /** For a member that is missing from text: the unknown ones that were sent. */
  $others?: string[];
  /** Where in the text it is, before `position` is worked out. */
  $offset?: number | undefined;
  position?: Position | undefined;
  [more: string]: unknown;
}

/** A place in JSON text. `offset` counts UTF-16 code units from 0; `line` and `column` count from 1. */
export interface Position {
  offset: number;
  line: number;
  column: number;
}

/** A value and what is wrong with it. */
export interface Payload {
  value: unknown;
  issues: Issue[];
  /** True if no further check may run. */
  aborted?: boolean | undefined;
}
