// What the interpreter does only when the encoded value will be written.

import { isEmpty, isPlainObject } from "../base/values.js";
import { notJson } from "../issues/issues.js";
import { after, Failed, type Outcome } from "../issues/outcome.js";
import { readExactly } from "../json/reader.js";
import { Place, Source } from "../json/source.js";
import { Verbatim } from "../json/verbatim.js";
import { toJsonValue, writeJson } from "../json/write.js";
import { constrains } from "../plan/constrains.js";
import { rivalsForIntegers } from "../plan/kinds.js";
import type { LeafNode } from "../plan/node.js";
import { callHost } from "./call-host.js";
import type { Context, Writing } from "./context.js";
import { isLongInteger } from "./from-text.js";
import { run } from "./run.js";
import { TEXT_RULES } from "./text-rules.js";

/** What is written for the valid `value` of a leaf: what `JSON.stringify` would write, unless that loses it. */
function writeLeaf(node: LeafNode, value: unknown, cx: Context, depth: number): Outcome {
  const json = toJsonValue(value, depth, cx.maxDepth);
  // An instance with only private fields and no `toJSON` comes out as `{}`.
  const vanishes =
    isPlainObject(json) && !isPlainObject(value) && !("toJSON" in (value as object)) && isEmpty(json);
  if (!vanishes || !node.run) return json;
  return after(callHost(node.run, json, cx.with({ env: { ...cx.env, direction: "forward" } })), (again) =>
    again instanceof Failed
      ? notJson(value, "this instance, which has no toJSON and no members; use a codec")
      : json,
  );
}

/** Written as an integer, a long number would be read back by the option that takes a bigint. */
const writeRivalledLeaf: Writing["leaf"] = (node, value, cx, depth) =>
  node.type !== "unknown" && isLongInteger(value)
    ? new Verbatim(value.toExponential())
    : writeLeaf(node, value, cx, depth);

const amongOptions: Writing["amongOptions"] = (node, cx) =>
  rivalsForIntegers(node) ? cx.with({ writing: newWriting(cx.writing?.order, true) }) : cx;

const readBack: Writing["readBack"] = (node, json, cx, depth) => {
  const source = new Source(writeJson(json, ""));
  const read = readExactly(source, { maxDepth: cx.maxDepth });
  return read instanceof Failed
    ? read
    : run(node, read, cx.with({ fromText: TEXT_RULES }), depth, Place.root(source));
};

export const newWriting = (order: Writing["order"] = new Map(), isRivalled = false): Writing => ({
  order,
  isRivalled,
  leaf: isRivalled ? writeRivalledLeaf : writeLeaf,
  amongOptions,
  readBack,
  constrains,
});
