import type { LeafNode } from "../plan/node.js";
import type { Context } from "../run/context.js";
import { wrongType } from "../run/issues.js";
import { Failed, type Outcome } from "../run/outcome.js";
import { readExactly } from "../text/reader.js";
import { type Place, Source } from "../text/source.js";
import { toJsonValue, Verbatim, write } from "../text/write.js";
import { refuseOverflow } from "./leaf.js";

/** A raw leaf's decoded form is the JSON text of its wire form. */
export function runRaw(node: LeafNode, input: unknown, cx: Context, depth: number, at?: Place): Outcome {
  if (!cx.encoding) {
    if (at) return at.text();
    const json = toJsonValue(input, depth, cx.maxDepth);
    if (json === undefined) return wrongType(node, "JSON value", input);
    return json instanceof Failed ? json : write(json);
  }
  if (typeof input !== "string") return wrongType(node, "string", input);
  const source = new Source(input);
  const value = readExactly(source, { maxDepth: cx.maxDepth - depth, maxIssues: 0, protoKeys: "keep" }, 0);
  if (value instanceof Failed) {
    // The paths and positions are those of another text.
    return new Failed(
      input,
      value.issues.map(({ code, params, $detail }) => ({ code, params, $detail, input })),
    );
  }
  if (cx.writing) return new Verbatim(input);
  return (source.overflows && !cx.env.skipChecks && refuseOverflow(node, value)) || value;
}
