import { isObject, type Members } from "../base/values.js";
import { findTag, noVariant, variantFor } from "../interpret/tagged.js";
import { readVariant, settleRaw } from "../interpret/tagged-decode.js";
import { after, Failed, type Outcome } from "../issues/outcome.js";
import type { Node, TaggedNode } from "../plan/node.js";
import { commonTo, rawMembers } from "./common.js";
import { FormerOption } from "./former-option.js";
import { merge } from "./merge.js";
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
  if (stored instanceof FormerOption) {
    // An outer tag has changed. This one is kept if it is a common field there.
    const kept = stored.isCommon(node.key) ? storedTag(node, stored.original, cx) : undefined;
    const isKept = found.tag === undefined && kept !== undefined && node.variants.has(kept);
    return isKept
      ? into(stored)(node.variants.get(kept) as Node, patch, true)
      : readVariant(node, patch, found, cx, into(stored));
  }
  if (!isObject(stored)) return readVariant(node, patch, found, cx, into(stored));

  const tag = storedTag(node, stored, cx);
  const variant = variantFor(node, tag);
  // Another tag of the same option is an ordinary change of a field.
  if (
    found.tag !== undefined &&
    found.tag !== tag &&
    (!variant || variant !== node.variants.get(found.tag))
  ) {
    const next = variantFor(node, found.tag);
    const former = new FormerOption(node, stored, commonTo(node, variant, next), cx);
    return after(rawMembers(node, former, next, cx), (raw) => {
      if (raw instanceof Failed) return raw;
      former.raw = raw as Members;
      return readVariant(node, patch, found, cx, into(former));
    });
  }
  if (!variant) return noVariant(node, patch, found.name, cx);
  // An external fallback takes its one unknown member for the tag, so it refuses a second: `{ eel: 1, ray: 2 }`.
  const secondTag =
    node.byPresence && variant === node.fallback?.node && findTag({ ...node, byPresence: false }, patch, cx);
  if (secondTag instanceof Failed) return secondTag;
  return after(into(stored)(variant, typeof patch === "string" ? {} : patch, true), (merged) =>
    variant === node.fallback?.node && merged !== stored && !(merged instanceof Failed)
      ? settleRaw(node, merged as Members)
      : merged,
  );
}
