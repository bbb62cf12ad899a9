import { asPlain, isObject, type Members, pick } from "../base/values.js";
import { findTag, noVariant, variantFor } from "../interpret/tagged.js";
import { readVariant, settleRaw } from "../interpret/tagged-decode.js";
import { after, Failed, type Outcome } from "../issues/outcome.js";
import type { Node, TaggedNode } from "../plan/node.js";
import { extrasIn, objectFor } from "./extras.js";
import { merge } from "./merge.js";
import { Seed } from "./object.js";
import { changed, type Step } from "./step.js";
import { storedTag } from "./stored-tag.js";

export function mergeTagged(node: TaggedNode, step: Step): Outcome {
  const { stored, patch, cx, at } = step;
  const found = findTag(node, patch, cx, at);
  if (found instanceof Failed) return found;
  const into =
    (start: unknown) =>
    (variant: Node, members: unknown, inText: boolean): Outcome =>
      merge(variant, changed(step, { stored: start, patch: members, at: inText ? at : undefined }));
  if (stored instanceof Seed || !isObject(stored)) return readVariant(node, patch, found, cx, into(stored));

  const tag = storedTag(node, stored, cx);
  if (found.tag !== undefined && found.tag !== tag) {
    const before = asPlain(stored, objectFor(node, stored, cx)?.keys ?? [node.key, ...node.common]);
    const common = pick(before, (key) => node.common.includes(key));
    return readVariant(
      node,
      patch,
      found,
      cx,
      into(new Seed(stored, before, common, extrasIn(node, stored, cx))),
    );
  }
  const variant = variantFor(node, tag);
  if (!variant) return noVariant(node, patch, found.name, cx);
  // A fallback holds one member, its tag, so there is no room for unknown ones beside it.
  const crowded =
    node.byPresence && variant === node.fallback?.node && findTag({ ...node, byPresence: false }, patch, cx);
  if (crowded instanceof Failed) return crowded;
  return after(into(stored)(variant, typeof patch === "string" ? {} : patch, true), (merged) =>
    variant === node.fallback?.node && merged !== stored && !(merged instanceof Failed)
      ? settleRaw(node, merged as Members)
      : merged,
  );
}
