import type { Position } from "@wireshape/core";
import { read } from "@wireshape/core/internal";
import {
  type Framing,
  frameDocuments,
  frameItems,
  frameLines,
  openSource,
  readRecords,
  type StreamSource,
} from "@wireshape/core/internal-files";
import type { output, SomeType } from "zod/v4/core";
import type { ReadError } from "../types/errors.js";
import type { ParseJsonOptions } from "../types/methods.js";
import { checkedPlanOf, runnerFor } from "./runner.js";

/** Options of `readItems` and `readEntries`. */
export interface ReadItemsOptions extends ParseJsonOptions {
  /** The JSON Pointer of the array or the object, such as `"/data/orders"`. Default `""`, the whole document. */
  readonly at?: string | undefined;
}

/** A record that was refused, or what ended the stream. `explain(error, text)` shows it. */
export interface RecordFailure<S extends SomeType> {
  success: false;
  data?: never;
  /** Paths lead into the record, and positions count from the start of the stream, where `text` is at `start`. */
  error: ReadError<S> & { readonly start: Position };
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

/** The result for one member of an object. Only a fatal failure outside any member has no `key`. */
export type EntryResult<S extends SomeType> =
  { success: true; data: output<S>; error?: never; key: string } | (RecordFailure<S> & { key?: string });

const success = <Data>(data: Data): { success: true; data: Data } => ({ success: true, data });

/** Yields what `accepted` makes of each record's value and text, or its failure. */
export function readStream<S extends SomeType, Accepted>(
  schema: S,
  source: StreamSource,
  framing: Framing,
  options: ParseJsonOptions,
  accepted: (value: output<S>, text: string, key: string | undefined) => Accepted,
): AsyncGenerator<Accepted | RecordFailure<S>, void, undefined> {
  const { run, errorOf } = runnerFor<string>(read, schema, options);
  return readRecords<Accepted | RecordFailure<S>>(openSource(source), framing, options, {
    read: run,
    accepted,
    refused({ issues, text, start, index, fatal, key, cause }) {
      const error = Object.defineProperty(errorOf(issues), "start", { value: start });
      if (cause !== undefined) error.cause = cause;
      return { success: false, error: error as never, text, index, fatal, ...(key !== undefined && { key }) };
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
  readStream(schema, source, frameItems(at, "[", checkedPlanOf(schema)), options, success);

/** Reads the members of one object as `readItems` reads elements. `schema` is that of a value, and each result has its `key`. */
export const readEntries = <S extends SomeType>(
  schema: S,
  source: StreamSource,
  { at = "", ...options }: ReadItemsOptions = {},
): AsyncGenerator<EntryResult<S>, void, undefined> =>
  readStream(schema, source, frameItems(at, "{", checkedPlanOf(schema)), options, (data, _, key) => ({
    success: true as const,
    data,
    key: key as string,
  }));

/** Reads JSON documents that follow one another, pretty-printed or not, with or without the separator of RFC 7464. */
export const readDocuments = <S extends SomeType>(
  schema: S,
  source: StreamSource,
  options: ParseJsonOptions = {},
): AsyncGenerator<RecordResult<S>, void, undefined> =>
  readStream(schema, source, frameDocuments, options, success);
