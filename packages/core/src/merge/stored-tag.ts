import { getField, type Members } from "../base/values.js";
import type { Context } from "../interpret/context.js";
import { findTag } from "../interpret/tagged.js";
import { Failed, Signal } from "../issues/outcome.js";
import { type Node, RAW, type TaggedNode, unwrap } from "../plan/node.js";
import { encodeStored } from "./former-option.js";

/** The wire form of a discriminator that passes through a codec in one of `options`. */
function encodedTag(options: readonly Node[], key: string, decoded: unknown, cx: Context): unknown {
  for (const option of options.map(unwrap)) {
    const field =
      option.kind === "object" ? option.fields.find((candidate) => candidate.key === key) : undefined;
    if (field?.node.kind !== "pipe" || !field.node.encode) continue;
    const encoded = encodeStored(field.node, decoded, cx);
    if (!(encoded instanceof Signal)) return encoded;
  }
  return decoded;
}

/** The tag that a stored value has on the wire. */
export function storedTag(node: TaggedNode, stored: Members, cx: Context): unknown {
  const tag = getField(stored, node.key);
  if (node.fallback && tag === node.fallback.name) {
    const found = findTag(node, getField(stored, RAW), cx);
    return found instanceof Failed ? undefined : found.tag;
  }
  return node.union && !node.variants.has(tag) ? encodedTag(node.union.options, node.key, tag, cx) : tag;
}
