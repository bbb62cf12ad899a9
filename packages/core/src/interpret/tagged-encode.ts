import { show } from "../base/messages.js";
import {
  asPlain,
  getField,
  getOwn,
  isEmpty,
  isObject,
  isPlainObject,
  type Members,
  pick,
  setOwn,
} from "../base/values.js";
import { because, fail, notJson, under } from "../issues/issues.js";
import { after, Failed, issuesIn, type Outcome, valueIn } from "../issues/outcome.js";
import { type ObjectNode, RAW, type TaggedNode } from "../plan/node.js";
import { omitsDefaults } from "../plan/presets.js";
import type { Context } from "./context.js";
import { run } from "./run.js";
import { findTag, isTag, noVariant } from "./tagged.js";
import { wrongType } from "./wrong-type.js";

/** Refuses a `raw` that would not be read back as the fallback variant. */
function refuseRaw(node: TaggedNode, raw: unknown, cx: Context): Failed | undefined {
  if (!isPlainObject(raw) && !(node.external && typeof raw === "string")) return undefined;
  const found = findTag(node, isObject(raw) ? pick(raw, (name) => raw[name] !== undefined) : raw, cx);
  if (found instanceof Failed) return found;
  if (!node.variants.has(found.tag))
    return isTag(found.tag) ? undefined : noVariant(node, raw, found.name, cx);
  const path = found.name === undefined ? [] : [found.name];
  return fail(
    raw,
    because("key_conflict", `The tag ${show(found.tag)} belongs to a listed variant`, { path }),
  );
}

/** In the external layout, a variant without content is the bare string of its tag. */
function withoutContent(
  members: Members,
  name: string,
  takesNull: boolean | undefined,
  cx: Context,
): Outcome {
  if (isEmpty(members)) return name;
  // Common fields need an object, and there `null` stands for no content.
  if (!takesNull) return notJson(members, `the variant ${show(name)} with common fields and no content`);
  setOwn(members, name, null);
  const order = cx.writing?.order.get(members);
  if (order && !order.includes(name)) order.push(name);
  return members;
}

/** Under `defaults: "omit"`: leaves out the tag that a missing one stands for, and puts back any other that its field left out. */
function settleTag(node: TaggedNode, tag: unknown, members: Members): Members {
  const name = node.tag?.names[0] as string;
  const isImplied =
    node.default === undefined
      ? node.variants.get(undefined) === node.variants.get(tag)
      : tag === node.default;
  if (!isImplied && !Object.hasOwn(members, name))
    setOwn(members, name, typeof tag === "bigint" && node.inherited.bigints === "string" ? `${tag}` : tag);
  else if (tag === node.default && omitsDefaults(node.inherited)) delete members[name];
  return members;
}

function encodeFallback(
  node: TaggedNode,
  variant: ObjectNode,
  value: Members,
  cx: Context,
  depth: number,
): Outcome {
  const raw = getField(value, RAW);
  const refusal = refuseRaw(node, raw, cx);
  const bare = node.external && typeof raw === "string";
  return after(
    run(variant, bare ? { ...asPlain(value, variant.keys), [RAW]: {} } : value, cx, depth),
    (outcome) => {
      if (refusal) return new Failed(valueIn(outcome), issuesIn(outcome).concat(under(refusal.issues, RAW)));
      return bare && !(outcome instanceof Failed)
        ? withoutContent(outcome as Members, raw, true, cx)
        : outcome;
    },
  );
}

export function encodeTagged(node: TaggedNode, value: unknown, cx: Context, depth: number): Outcome {
  if (!isObject(value)) return wrongType(node, "object", value);
  const { union, fallback } = node;
  const tag = getField(value, node.key);
  if (fallback && tag === fallback.name) return encodeFallback(node, fallback.node, value, cx, depth);
  const byTag = cx.dialect.encodesByTag;
  // A codec may stand between a discriminator's two sides, so the decoded tag need not be listed.
  const listed = tag === undefined && union && !byTag ? undefined : node.variants.get(tag);
  const variant = listed ?? (node.triesAll || !byTag ? union : undefined);
  if (!variant) return noVariant(node, value, node.key, cx);
  const outcome = run(variant, value, cx, depth);
  if (node.omitsTag)
    return after(outcome, (members) =>
      members instanceof Failed ? members : settleTag(node, tag, members as Members),
    );
  if (!node.external) return outcome;
  return after(outcome, (members) => {
    if (members instanceof Failed || getOwn(members, `${tag}`) !== undefined) return members;
    return withoutContent(members as Members, `${tag}`, (variant as ObjectNode).fields.at(-1)?.dropsNull, cx);
  });
}
