import type { JsonSource, Result } from "@wireshape/core";
import { misuse, read, under } from "@wireshape/core/internal";
import { unknown } from "zod";
import { type InferOptions, type Inferred, Samples } from "./infer/samples.js";
import { runnerFor } from "./stream/runner.js";

export type { InferOptions, Inferred };

/**
 * Makes a wire that accepts every sample, and its TypeScript. Each of `texts` is one JSON document. For
 * one that can't be read it throws a `ZodError`, whose paths start with the sample's index.
 *
 * @example
 * const { schema, source } = infer(['{"user_id":1}', '{"user_id":2,"bio":"hi"}'], { name: "User" });
 */
export function infer(texts: Iterable<JsonSource>, options: InferOptions = {}): Inferred {
  if (typeof texts === "string" || ArrayBuffer.isView(texts) || !(Symbol.iterator in Object(texts)))
    misuse("infer() takes a list of JSON texts");
  const samples = new Samples(options);
  const reading = { syntax: options.syntax };
  const { run, errorOf } = runnerFor<JsonSource>(read, unknown(), reading);
  let index = 0;
  for (const text of texts) {
    const { value, issues } = run(text) as Result;
    if (issues.length) throw errorOf(under(issues, index));
    samples.add(value, text, reading);
    index++;
  }
  return samples.infer();
}
