import { misuse, show } from "../base/messages.js";
import { joined } from "../base/values.js";
import { type Named, NameTable } from "../policy/name-table.js";
import type { Policy } from "../policy/policy.js";
import { type DeclaredField, fieldsOf, nameOf, type Site, tableOf, terminals } from "./declared.js";
import { type Field, type Node, RAW, type TaggedNode, UNTYPED } from "./node.js";
import { omitsDefaults, omitsNulls, presetOf } from "./presets.js";
import { type Resolver, resolved } from "./resolve.js";
import {
  checkFieldSettings,
  closeFrame,
  type Frame,
  NO_FRAME,
  resolveMembers,
  withChecks,
  withObject,
} from "./resolve-object.js";
import type { DiscriminatedShape, Shape, TaggedShape, TagOptions } from "./shape.js";

const NAME_RULES = ["ignoreCaseAndSeparators", "ignoreCase", "exact"] as const;

const withField = (frame: Frame, field: Field): Frame => ({ ...frame, fields: [...frame.fields, field] });

function checkTagOptions({ fallback, default: preset }: TagOptions, tags: readonly unknown[]): void {
  if (fallback !== undefined && tags.includes(fallback)) {
    misuse(`the fallback name ${show(fallback)} is also a listed tag`);
  }
  if (preset !== undefined && !tags.includes(preset))
    misuse(`the default ${show(preset)} is not a listed tag`);
}

function checkLayout(shape: TaggedShape, frame: Frame): void {
  const { key, common, content, external } = shape;
  const tags = shape.variants.map(([tag]) => tag);
  const seen = new Set<unknown>();
  for (const tag of tags) {
    if (typeof tag !== "string" && typeof tag !== "boolean" && !Number.isFinite(tag)) {
      misuse(`a tag must be a string, a number or a boolean, not ${show(tag)}`);
    }
    const written = external ? `${tag}` : tag;
    if (seen.has(written)) misuse(`the tag ${show(tag)} is listed twice`);
    seen.add(written);
  }
  if (!tags.length && shape.fallback === undefined) misuse("a tagged schema needs at least one variant");
  if (external && content === undefined) misuse("`external` needs `content`");
  if ([...frame.fields, ...(common?.fields ?? [])].some((field) => field.key === key)) {
    misuse(`the tag ${show(key)} is also a common field`);
  }
  if (common) checkFieldSettings(common, external ? [] : [key, content]);
  checkTagOptions(shape, tags);
}

const tagField = (named: Pick<Field, "key" | "names" | "match" | "former">, policy: Policy): Field => ({
  ...named,
  node: UNTYPED,
  missing: "required",
  dropsNull: policy.nulls === "absent",
});

/** `frame` must end in the fields that the fallback decodes; `tag` is among them. */
const fallbackFrame = (frame: Frame, key: string): Frame => ({
  ...frame,
  bags: [...frame.bags, RAW],
  rawTag: frame.fields.find((field) => field.key === key),
});

const besideTag = (tag: Field, sites: Site[], outer: Frame): TaggedNode["foreign"] =>
  tag.match === "exact" ? tableOf([...sites.flatMap(fieldsOf), ...outer.fields]) : undefined;

function mayBeEmpty(shape: Shape): boolean {
  if (shape.kind === "leaf") return !!shape.values?.has(undefined);
  if (shape.kind === "union") return shape.options.some(mayBeEmpty);
  return (
    shape.kind === "optional" || ("inner" in shape && shape.kind !== "nonoptional" && mayBeEmpty(shape.inner))
  );
}

export function resolveTagged(
  resolver: Resolver,
  shape: TaggedShape,
  policy: Policy,
  siblings: readonly Site[],
  outer: Frame,
): TaggedNode {
  checkLayout(shape, outer);
  const { key, common, content, external, fallback } = shape;
  const tag = tagField(external ? { key, names: [] } : nameOf(key, common, policy), policy);
  const memberFor = (value: unknown): Named => ({
    key: content as string,
    names: [`${value}`],
    match: policy.names,
  });
  const tags = external
    ? new NameTable(
        shape.variants.map(([value]) => ({ ...tagField(memberFor(value), policy), tag: { value } })),
      )
    : undefined;
  const frameFor = (value: unknown): Frame => {
    const frame = withField(withChecks(outer, shape.checks), { ...tag, tag: { value } });
    return common ? withObject(resolver, frame, common, policy, siblings) : frame;
  };
  const close = (frame: Frame): ReturnType<typeof closeFrame> =>
    closeFrame(resolver, frame, shape, policy, siblings);
  const variantFor = (value: unknown, variant: Shape): Node => {
    if (content === undefined) return resolveMembers(resolver, variant, policy, siblings, frameFor(value));
    const slot = resolver.slot({ shape: variant, missing: "run" }, policy);
    const named = external ? memberFor(value) : nameOf(content, common, policy);
    const { nulls } = slot.node;
    // The external member is the tag too, so it can't go missing: its `null` is the content, or stands for none.
    const node: Node = external && nulls === "untyped" ? { ...slot.node, nulls: "named" } : slot.node;
    const standsForNone = !!external && node.nulls !== "named" && mayBeEmpty(variant);
    return close(
      withField(
        { ...frameFor(value), tags },
        joined(named, { missing: slot.missing, node, dropsNull: standsForNone || nulls === "absent" }),
      ),
    );
  };
  const shared = frameFor(undefined).fields;
  const variants = new Map(shape.variants.map(([value, variant]) => [value, variantFor(value, variant)]));
  const [first] = variants.values();
  return {
    kind: "tagged",
    shared: siblings.length > 0,
    ...resolved(shape, policy),
    checks: undefined,
    key,
    tag: external ? undefined : tag,
    table: new NameTable(external ? shared : [tag]),
    foreign: external
      ? tableOf(shared.flatMap((field) => field.flat?.entries ?? []))
      : besideTag(tag, [{ shape, policy }, ...siblings], outer),
    variants,
    tags,
    byPresence: !!tags && first?.kind === "object" && first.stated && first.unknown !== "reject",
    omitsTag: !tags && shape.default !== undefined && omitsDefaults(policy),
    external: external ? new Map(shape.variants.map(([value]) => [`${value}`, value])) : undefined,
    content,
    fallback:
      fallback === undefined
        ? undefined
        : { name: fallback, node: close(fallbackFrame(frameFor(fallback), key)) },
    default: shape.default,
    common: shared.map((field) => field.key).filter((name) => name !== key),
  };
}

export function resolveDiscriminated(
  resolver: Resolver,
  shape: DiscriminatedShape,
  policy: Policy,
  siblings: readonly Site[],
  outer: Frame,
): TaggedNode {
  const { key, fallback } = shape;
  const [named = nameOf(key, undefined, policy), ...others] = fieldsOf({ shape, policy }).filter(
    (f) => f.key === key,
  );
  if (others.some(({ names }) => names[0] !== named.names[0])) {
    misuse(`the options of a discriminated union spell its tag ${show(key)} in different ways`);
  }
  for (const { shape: option } of terminals({ shape, policy })) {
    const isOpen =
      option.kind === "tagged" &&
      option.key === key &&
      (option.external || (option.fallback ?? option.default) !== undefined);
    if (option.kind === "positional" || isOpen) {
      misuse(
        "an option of a discriminated union can't be a tuple, or have its tag external, defaulted or fall back",
      );
    }
  }
  // Whatever some option reads as its tag; the option that is picked then applies its own rule.
  const spellings = [named, ...others];
  const match = NAME_RULES.find((rule) => spellings.some((field) => field.match === rule));
  const tag = tagField(
    { key, names: [...new Set(spellings.flatMap((field) => field.names))], match, former: named.former },
    policy,
  );
  const framed = outer !== NO_FRAME;
  const frame = framed ? withChecks(outer, shape.checks) : outer;
  const variants = new Map<unknown, Node>();
  const ambiguous = shape.options.filter(({ tags }) => tags.includes(undefined)).length > 1;
  const options = shape.options.map(({ shape: option, tags }, index) => {
    if (!tags.length) misuse(`option ${index} of a discriminated union has no literal ${show(key)}`);
    const node = framed
      ? resolveMembers(resolver, option, policy, siblings, frame)
      : resolver.node(option, policy, siblings);
    for (const value of tags) {
      if (variants.has(value)) misuse(`the tag ${show(value)} is listed twice`);
      if (value !== undefined || !ambiguous) variants.set(value, node);
    }
    return node;
  });
  checkTagOptions(shape, [...variants.keys()]);
  const base = resolved(shape, policy);
  const rawFrame = fallbackFrame(withField(frame, { ...tag, tag: { value: fallback } }), key);
  return {
    ...base,
    kind: "tagged",
    shared: siblings.length > 0,
    checks: framed ? undefined : base.checks,
    key,
    tag,
    table: new NameTable([tag]),
    foreign: besideTag(tag, [{ shape, policy }, ...siblings], outer),
    variants,
    fallback:
      fallback === undefined
        ? undefined
        : { name: fallback, node: closeFrame(resolver, rawFrame, shape, policy, siblings) },
    default: shape.default,
    common: outer.fields.map((field) => field.key),
    union: { ...base, kind: "union", checks: undefined, options },
    triesAll: shape.triesAll,
    omitsTag:
      (shape.default !== undefined && omitsDefaults(policy)) ||
      spellings.some(
        (field: DeclaredField) =>
          field.site && (presetOf(field.site) || (variants.has(null) && omitsNulls(field.site.policy))),
      ),
  };
}
