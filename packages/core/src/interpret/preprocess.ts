import { after, Failed, type Outcome } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import type { WrapperNode } from "../plan/node.js";
import { callHost } from "./call-host.js";
import type { Context } from "./context.js";
import { run } from "./run.js";

export type PreprocessNode = Extract<WrapperNode, { kind: "preprocess" }>;

/** Converts wire data, and hands it to `next` with the context and the place that it has then. */
export function afterConverting(
  node: PreprocessNode,
  input: unknown,
  cx: Context,
  at: Place | undefined,
  next: (converted: unknown, cx: Context, at?: Place) => Outcome,
): Outcome {
  return after(callHost(node.convert, input, cx), (converted) => {
    if (converted instanceof Failed) return new Failed(converted.value, converted.issues, true);
    const isMissing = converted === null && node.inner.nulls === "absent";
    return next(
      isMissing ? undefined : converted,
      at && !cx.rereading ? cx.with({ rereading: at }) : cx,
      converted === input ? at : undefined,
    );
  });
}

export const runPreprocess = (
  node: PreprocessNode,
  input: unknown,
  cx: Context,
  depth: number,
  at?: Place,
): Outcome =>
  cx.encoding
    ? run(node.inner, input, cx, depth)
    : afterConverting(node, input, cx, at, (converted, inner, place) =>
        run(node.inner, converted, inner, depth, place),
      );
