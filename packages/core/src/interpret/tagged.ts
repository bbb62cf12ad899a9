// Finds the tag of a value, and the variant that it picks.

import { show } from "../base/messages.js";
import { getOwn, isObject, type Members } from "../base/values.js";
import type { Issue } from "../issues/issue.js";
import { fail } from "../issues/issues.js";
import { Failed } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import type { Field, Node, TaggedNode } from "../plan/node.js";
import type { NameTable } from "../policy/name-table.js";
import { statesAny } from "../policy/policy.js";
import type { Context } from "./context.js";
import { asNumber } from "./from-text.js";
import { findSpellings, MAX_OTHERS } from "./members.js";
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

/** The listed tag that `tag` stands for, where a bigint and a number or a string travel alike. Otherwise `tag`. */
function listedTag({ variants, inherited }: TaggedNode, tag: unknown, at: Place | undefined): unknown {
  if (variants.has(tag) || typeof tag === "object") return tag;
  if (at && Number.isInteger(tag) && variants.has(BigInt(tag as number))) return BigInt(tag as number);
  if (at && variants.has(asNumber(tag))) return asNumber(tag);
  if (inherited.bigints !== "string") return tag;
  return (
    [...variants.keys()].find((listed) => typeof listed === "bigint" && `${listed}` === String(tag)) ?? tag
  );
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
  return { tag: listedTag(node, tag, at), name };
}

export const isTag = (tag: unknown): boolean =>
  typeof tag === "string" || typeof tag === "boolean" || typeof tag === "bigint" || Number.isFinite(tag);

export const variantFor = (node: TaggedNode, tag: unknown): Node | undefined =>
  node.variants.get(tag) ?? (isTag(tag) ? node.fallback?.node : undefined);
