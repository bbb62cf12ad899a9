import { Failed, type Outcome } from "../issues/outcome.js";
import { readExactly } from "../json/reader.js";
import { type Place, Source } from "../json/source.js";
import { Verbatim } from "../json/verbatim.js";
import { toJsonValue, writeJson } from "../json/write.js";
import type { LeafNode } from "../plan/node.js";
import type { Context } from "./context.js";
import { refuseOverflow } from "./from-text.js";
import { portable, type Runner } from "./runner.js";
import { wrongType } from "./wrong-type.js";

/** A raw leaf's decoded form is the JSON text of its wire form. */
function runRaw(node: LeafNode, input: unknown, cx: Context, depth: number, at?: Place): Outcome {
  if (!cx.encoding) {
    if (at && !cx.rereading) return at.text();
    const json = toJsonValue(input, depth, cx.maxDepth);
    if (json === undefined) return wrongType(node, "JSON value", input);
    return json instanceof Failed ? json : writeJson(json);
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

export const RAW_RUNNER: Runner = { run: /* @__PURE__ */ portable(runRaw) };
