import { getOwn, type Members } from "../base/values.js";
import { after, Failed, type Outcome } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import { type Node, RAW, type TaggedNode } from "../plan/node.js";
import type { Context } from "./context.js";
import { run } from "./run.js";
import { type Found, findTag, noVariant, variantFor } from "./tagged.js";

/** Common fields need an object, so beside them the `raw` of a bare string is a member that is `null`. */
export function settleRaw(node: TaggedNode, value: Members): Members {
  const raw = value[RAW];
  if (typeof raw === "string" && node.common.some((key) => getOwn(value, key) !== undefined)) {
    value[RAW] = { [raw]: null };
  }
  return value;
}

/**
 * Has `read` read `input` as the variant for its tag, or for the default tag. The variant is given an
 * object: an empty one for a bare string, and one that has the tag if it must decode the default itself.
 */
export function readVariant(
  node: TaggedNode,
  input: unknown,
  found: Found,
  cx: Context,
  read: (variant: Node, members: unknown, inText: boolean) => Outcome,
): Outcome {
  const defaulted = found.tag === undefined && node.default !== undefined;
  const variant = variantFor(node, defaulted ? node.default : found.tag);
  if (!variant)
    return node.triesAll && node.union
      ? read(node.union, input, true)
      : noVariant(node, input, found.name, cx);
  if (typeof input !== "string") {
    return read(
      variant,
      defaulted && node.union ? { ...(input as Members), [found.name as string]: node.default } : input,
      true,
    );
  }
  return after(read(variant, {}, false), (outcome) => {
    if (variant !== node.fallback?.node || outcome instanceof Failed) return outcome;
    return settleRaw(node, { ...(outcome as Members), [RAW]: input });
  });
}

export function decodeTagged(
  node: TaggedNode,
  input: unknown,
  cx: Context,
  depth: number,
  at?: Place,
): Outcome {
  const found = findTag(node, input, cx, at);
  if (found instanceof Failed) return found;
  return readVariant(node, input, found, cx, (variant, members, inText) =>
    run(variant, members, cx, depth, inText ? at : undefined),
  );
}
