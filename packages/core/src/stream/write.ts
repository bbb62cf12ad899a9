// Writes values to a stream of bytes, and takes one from its source only when the consumer asks.
import { misuse } from "../base/messages.js";
import type { WriteOptions } from "../json/options.js";
import { writeJson } from "../json/write.js";
import { ignore, isIterable, openIterable } from "./sources.js";

/** The text around and between the records. */
export interface Layout {
  record(text: string, index: number): string;
  end(count: number): string;
}

/** JSON Lines. Throws if the options would spread a record over lines. */
export function linesLayout({ space }: WriteOptions): Layout {
  if (space) misuse("JSON Lines can't be indented; leave the option space out");
  return {
    // Raw text may have line ends, and only between its tokens.
    record: (text) =>
      `${text.includes("\n") || text.includes("\r") ? text.replace(/[\r\n]+/g, " ") : text}\n`,
    end: () => "",
  };
}

/** One array, as `stringify` would write it. */
export function itemsLayout({ space }: WriteOptions): Layout {
  const [indent = "", outdent = ""] = writeJson([0], space).slice(1, -1).split("0");
  return {
    record: (text, index) => `${index ? "," : "["}${indent}${indent ? text.replaceAll("\n", indent) : text}`,
    end: (count) => (count ? `${outdent}]` : "[]"),
  };
}

/** Values that are at hand go out in chunks of about this many characters. */
const BATCH = 1 << 14;

/** `write` throws for a value that it refuses. Everything before that value is delivered first. */
export function writeRecords(
  values: Iterable<unknown> | AsyncIterable<unknown>,
  layout: Layout,
  write: (value: unknown, index: number) => string | Promise<string>,
): ReadableStream<Uint8Array> {
  if (!isIterable(values)) misuse("the values must be an iterable or an async iterable");
  const source = openIterable(values);
  const { isAsync } = source;
  const encoder = new TextEncoder();
  let index = 0;
  let isOver = false;
  let failure: { error: unknown } | undefined;

  async function nextBatch(): Promise<string> {
    let batch = "";
    try {
      // Nobody knows when the next value of an async source will come, so none waits for it.
      do {
        const next = (isAsync ? await source.next() : source.next()) as IteratorResult<unknown>;
        isOver ||= !!next.done;
        if (isOver) return batch + layout.end(index);
        const text = write(next.value, index);
        batch += layout.record(typeof text === "string" ? text : await text, index++);
      } while (!isAsync && batch.length < BATCH);
    } catch (error) {
      failure = { error };
      await source.close().catch(ignore);
    }
    return batch;
  }

  let isCancelled = false;
  return new ReadableStream(
    {
      async pull(controller) {
        const batch = failure ? "" : await nextBatch();
        if (isCancelled) return;
        if (batch) controller.enqueue(encoder.encode(batch));
        else if (failure) throw failure.error;
        if (isOver) controller.close();
      },
      async cancel() {
        isCancelled = isOver = true;
        await source.close();
      },
    },
    { highWaterMark: 0 },
  );
}
