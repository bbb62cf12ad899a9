import { findTag, noVariant, readVariant, settleRaw, variantFor } from "../nodes/tagged.js";
import { type Node, type ObjectNode, type TaggedNode, unwrap } from "../plan/node.js";
import { RAW } from "../plan/resolve-tagged.js";
import { Context } from "../run/context.js";
import { run } from "../run/interpret.js";
import { after, Failed, type Outcome, Signal } from "../run/outcome.js";
import type { Place } from "../text/source.js";
import { getOwn, isObject, type Members, pick } from "../values.js";
import { type Merging, merge } from "./merge.js";
import { extrasOf, Seed } from "./object.js";

/** The wire form of a discriminator that passes through a codec in one of `options`. */
function encodedTag(options: readonly Node[], key: string, decoded: unknown, cx: Context): unknown {
  for (const option of options.map(unwrap)) {
    const field =
      option.kind === "object" ? option.fields.find((candidate) => candidate.key === key) : undefined;
    if (field?.node.kind !== "pipe" || !field.node.encode) continue;
    const encoded = run(
      field.node,
      decoded,
      new Context({ ...cx.env, direction: "backward" }, cx.dialect),
      0,
    );
    if (!(encoded instanceof Signal)) return encoded;
  }
  return decoded;
}

/** The tag that a stored value has on the wire. */
function storedTag(node: TaggedNode, stored: Members, cx: Context): unknown {
  const tag = getOwn(stored, node.key);
  if (node.fallback && tag === node.fallback.name) {
    const found = findTag(node, getOwn(stored, RAW), cx);
    return found instanceof Failed ? undefined : found.tag;
  }
  return node.union && !node.variants.has(tag) ? encodedTag(node.union.options, node.key, tag, cx) : tag;
}

/** The object node that decoded a stored variant. */
function objectFor(variant: Node | undefined, stored: Members, cx: Context): ObjectNode | undefined {
  const node = variant && unwrap(variant);
  if (node?.kind === "tagged") return objectFor(variantFor(node, storedTag(node, stored, cx)), stored, cx);
  return node?.kind === "object" ? node : undefined;
}

function seedFrom(node: TaggedNode, stored: Members, cx: Context): Seed {
  const old = objectFor(node, stored, cx);
  const extras = (old && extrasOf(old, stored)) ?? [];
  return new Seed(
    stored,
    pick(stored, (key) => node.common.includes(key)),
    pick(stored, (key) => extras.includes(key)),
  );
}

export function mergeTagged(
  node: TaggedNode,
  stored: unknown,
  patch: unknown,
  job: Merging,
  depth: number,
  at?: Place,
): Outcome {
  const { cx } = job;
  const found = findTag(node, patch, cx, at);
  if (found instanceof Failed) return found;
  const into =
    (start: unknown) =>
    (variant: Node, members: unknown, inText: boolean): Outcome =>
      merge(variant, start, members, job, depth, inText ? at : undefined);
  if (stored instanceof Seed || !isObject(stored)) return readVariant(node, patch, found, cx, into(stored));

  const tag = storedTag(node, stored, cx);
  if (found.tag !== undefined && found.tag !== tag)
    return readVariant(node, patch, found, cx, into(seedFrom(node, stored, cx)));
  const variant = variantFor(node, tag);
  if (!variant) return noVariant(node, patch, found.name, cx);
  return after(into(stored)(variant, typeof patch === "string" ? {} : patch, true), (merged) =>
    variant === node.fallback?.node && merged !== stored && !(merged instanceof Failed)
      ? settleRaw(node, merged as Members)
      : merged,
  );
}
