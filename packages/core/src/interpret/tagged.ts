import { show } from "../base/messages.js";
import {
  asPlain,
  getField,
  getOwn,
  isObject,
  isPlainObject,
  type Members,
  pick,
  setOwn,
} from "../base/values.js";
import type { Issue } from "../issues/issue.js";
import { because, fail, notJson, under } from "../issues/issues.js";
import { after, Failed, issuesIn, type Outcome, valueIn } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import type { Field, Node, ObjectNode, TaggedNode } from "../plan/node.js";
import { omitsDefaults } from "../plan/presets.js";
import { RAW } from "../plan/resolve-tagged.js";
import type { NameTable } from "../policy/name-table.js";
import { statesAny } from "../policy/policy.js";
import type { Context } from "./context.js";
import { asNumber } from "./from-text.js";
import { findSpellings, MAX_OTHERS } from "./members.js";
import { run } from "./run.js";
import { wrongType } from "./wrong-type.js";

/** The tag of an input. `name` is the member that holds it, or in the external layout is it. */
export interface Found {
  readonly tag: unknown;
  readonly name: string | undefined;
}

/** The issue for a tag that picks no variant. */
export function noVariant(node: TaggedNode, input: unknown, name: string | undefined, cx: Context): Failed {
  const unlisted = cx.dialect.unlistedTags && node.union && !node.fallback && node.default === undefined;
  return fail(input, {
    code: "invalid_union",
    ...(cx.fromText &&
      isObject(input) &&
      name !== undefined &&
      !Object.hasOwn(input, name) && { $others: Object.keys(input).slice(0, MAX_OTHERS) }),
    errors: [],
    note: "No matching discriminator",
    discriminator: cx.encoding ? node.key : (node.tag?.names[0] ?? node.key),
    ...(!unlisted && { options: [...node.variants.keys()] }),
    ...(node.external && !cx.encoding && name !== undefined && { $atName: true }),
    path: name === undefined ? [] : [name],
    inst: node.host,
  });
}

/** In the external layout, the tag is the name of a member. */
function findExternalTag(node: TaggedNode, input: Members, cx: Context): Found | Failed {
  const { table, foreign, byPresence } = node;
  const tags = node.tags as NameTable<Field>;
  const issues: Issue[] = [];
  let listed = [...findSpellings(tags, input, issues, cx, table)];
  if (issues.length) return new Failed(input, issues);
  // A patch may remove one variant as it sets another.
  const live = listed.filter(([field, name]) => input[name] !== null || !(cx.patching || field.dropsNull));
  if (live.length) listed = live;
  const others =
    byPresence && listed.length
      ? []
      : Object.keys(input).filter((name) => ![table, tags, foreign].some((known) => known?.find(name)));
  // Nor need it name the variant whose unknown members it changes.
  if (byPresence && cx.patching && !(node.fallback && others.length === 1)) others.length = 0;
  const [name, second] = [...listed.map(([, member]) => member), ...others];
  if (second === undefined) return { tag: listed[0]?.[0].tag?.value ?? name, name };
  const failed = noVariant(node, input, undefined, cx);
  for (const issue of failed.issues) {
    issue.$detail = `Expected one member that names the variant, found ${show(name)} and ${show(second)}`;
  }
  return failed;
}

/** Finds the tag of an object, or of a bare string in the external layout. A missing tag is `undefined`. */
export function findTag(node: TaggedNode, input: unknown, cx: Context, at?: Place): Found | Failed {
  const { tag: field, table, external } = node;
  if (external && typeof input === "string") return { tag: external.get(input) ?? input, name: undefined };
  if (!isObject(input)) return wrongType(node, "object", input, at);
  if (!field) return findExternalTag(node, input, cx);
  let name = field.names[0] as string;
  if (table.respells) {
    const issues: Issue[] = [];
    name = findSpellings(table, input, issues, cx, cx.encoding ? undefined : node.foreign).get(field) ?? name;
    if (issues.length) return new Failed(input, issues);
  }
  const plain = node.union && !cx.fromText && !statesAny(node.inherited);
  let tag = plain ? input[name] : getOwn(input, name);
  if (tag === null && field.dropsNull && !node.variants.has(null)) tag = undefined;
  // From text, an integer is a number however its literal is declared.
  if (at && Number.isInteger(tag) && !node.variants.has(tag) && node.variants.has(BigInt(tag as number)))
    tag = BigInt(tag as number);
  else if (node.inherited.bigints === "string" && typeof tag !== "object" && !node.variants.has(tag))
    tag =
      [...node.variants.keys()].find((listed) => typeof listed === "bigint" && `${listed}` === String(tag)) ??
      tag;
  else if (at && !node.variants.has(tag) && node.variants.has(asNumber(tag))) tag = asNumber(tag);
  return { tag, name };
}

const isTag = (tag: unknown): boolean =>
  typeof tag === "string" || typeof tag === "boolean" || typeof tag === "bigint" || Number.isFinite(tag);

export const variantFor = (node: TaggedNode, tag: unknown): Node | undefined =>
  node.variants.get(tag) ?? (isTag(tag) ? node.fallback?.node : undefined);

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
  if (Object.values(members).every((member) => member === undefined)) return name;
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
