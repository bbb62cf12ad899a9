import type { Answer, Result } from "@wireshape/core";
import { because, under, write } from "@wireshape/core/internal";
import { itemsLayout, type Layout, linesLayout, writeRecords } from "@wireshape/core/internal-files";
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
  function fail(cause: unknown, index: number): never {
    const issue = because("not_json", `Encoding failed: ${Object(cause).message ?? cause}`, {
      path: [index],
    });
    throw Object.assign(errorOf([issue]), { cause });
  }
  return writeRecords(values, layout(options), (value, index) => {
    let answer: Answer;
    try {
      answer = run(value);
    } catch (cause) {
      fail(cause, index);
    }
    if (!(answer instanceof Promise)) return textIn(answer, index);
    return answer.then(
      (result) => textIn(result, index),
      (cause) => fail(cause, index),
    );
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
