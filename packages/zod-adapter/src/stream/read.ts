import type { Position } from "@wireshape/core";
import {
  type Framing,
  frameItems,
  frameLines,
  openSource,
  read,
  readRecords,
  type StreamSource,
} from "@wireshape/core/internal";
import type { output, SomeType } from "zod/v4/core";
import type { ParseJsonOptions, SafeResult } from "../types/methods.js";
import { checkedPlanOf, runnerFor } from "./runner.js";

/** Options of `readItems`. */
export interface ReadItemsOptions extends ParseJsonOptions {
  /** The JSON Pointer of the array, such as `"/data/orders"`. Default `""`, the whole document. */
  readonly at?: string | undefined;
}

/** A record that was refused, or what ended the stream. `explain(error, text)` shows it. */
export interface RecordFailure<S extends SomeType> {
  success: false;
  data?: never;
  /** Paths lead into the record, and positions count from the start of the stream, where `text` is at `start`. */
  error: NonNullable<SafeResult<S, output<S>>["error"]> & { readonly start: Position };
  /** The record's text, or what stands around the issue. It is empty for a record that is too large. */
  text: string;
  /** How many results came before this one. */
  index: number;
  /** Whether the stream ends here without having been read to a proper end. */
  fatal: boolean;
}

/** The result for one record of a stream. */
export type RecordResult<S extends SomeType> =
  { success: true; data: output<S>; error?: never } | RecordFailure<S>;

const success = <Data>(data: Data): { success: true; data: Data } => ({ success: true, data });

/** Yields what `accepted` makes of each record's value and text, or its failure. */
export function readStream<S extends SomeType, Accepted>(
  schema: S,
  source: StreamSource,
  framing: Framing,
  options: ParseJsonOptions,
  accepted: (value: output<S>, text: string) => Accepted,
): AsyncGenerator<Accepted | RecordFailure<S>, void, undefined> {
  const { run, errorOf } = runnerFor<string>(read, schema, options);
  return readRecords<Accepted | RecordFailure<S>>(openSource(source), framing, options, {
    read: run,
    accepted,
    refused({ issues, text, start, index, fatal, cause }) {
      const error = Object.defineProperty(errorOf(issues), "start", { value: start });
      if (cause !== undefined) error.cause = cause;
      return { success: false, error: error as never, text, index, fatal };
    },
  });
}

/**
 * Reads JSON Lines, each as `parseJson` would, and yields a result for each line that is not blank.
 *
 * @example
 * for await (const result of readLines(Event, createReadStream("events.jsonl"))) {
 *   if (result.success) use(result.data);
 *   else console.error(explain(result.error, result.text));
 * }
 */
export const readLines = <S extends SomeType>(
  schema: S,
  source: StreamSource,
  options: ParseJsonOptions = {},
): AsyncGenerator<RecordResult<S>, void, undefined> =>
  readStream(schema, source, frameLines, options, success);

/** Reads the elements of one array, each as `parseJson` would, and checks the document around them. */
export const readItems = <S extends SomeType>(
  schema: S,
  source: StreamSource,
  { at = "", ...options }: ReadItemsOptions = {},
): AsyncGenerator<RecordResult<S>, void, undefined> =>
  readStream(schema, source, frameItems(at, checkedPlanOf(schema)), options, success);
