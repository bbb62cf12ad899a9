import type { Result } from "@wireshape/core";
import { itemsLayout, type Layout, linesLayout, under, write, writeRecords } from "@wireshape/core/internal";
import type { output, SomeType } from "zod/v4/core";
import type { StringifyOptions } from "../types/methods.js";
import { runnerFor } from "./runner.js";

type Values<S extends SomeType> = Iterable<NoInfer<output<S>>> | AsyncIterable<NoInfer<output<S>>>;

function writeStream<S extends SomeType>(
  schema: S,
  values: Values<S>,
  layout: (options: StringifyOptions) => Layout,
  options: StringifyOptions,
): ReadableStream<Uint8Array> {
  const { run, errorOf } = runnerFor(write, schema, options);
  const textIn = ({ value, issues }: Result, index: number): string => {
    if (issues.length) throw errorOf(under(issues, index));
    return value as string;
  };
  return writeRecords(values, layout(options), (value, index) => {
    const answer = run(value);
    return answer instanceof Promise ? answer.then((result) => textIn(result, index)) : textIn(answer, index);
  });
}

/** Writes values as JSON Lines in UTF-8. A refused value errors the stream, and the paths of its issues start with its index. */
export const writeLines = <S extends SomeType>(
  schema: S,
  values: Values<S>,
  options: Omit<StringifyOptions, "space"> = {},
): ReadableStream<Uint8Array> => writeStream(schema, values, linesLayout, options);

/** Writes values as one JSON array in UTF-8. A refused value errors the stream as in `writeLines`, and the array stays open. */
export const writeItems = <S extends SomeType>(
  schema: S,
  values: Values<S>,
  options: StringifyOptions = {},
): ReadableStream<Uint8Array> => writeStream(schema, values, itemsLayout, options);
