// The nodes of a plan: shapes with inherited policies and wire names resolved.

import type { Named, NameTable } from "../policy/name-table.js";
import type { Policy } from "../policy/policy.js";
import type { Checks } from "./host.js";
import type {
  ArrayOf,
  EmbeddedOf,
  IntersectionOf,
  LazyOf,
  Leaf,
  Missing,
  Objection,
  PipeOf,
  RecordOf,
  Reuse,
  Tag,
  UnionOf,
  Wrapping,
} from "./shape.js";

/** Checks that see an object without its `hidden` members. */
export interface Layer extends Checks {
  readonly hidden?: readonly string[];
}

/** Whether a node names `null` or is untyped; otherwise the policy for it. */
export type Nulls = "named" | "untyped" | "declared" | "reject" | "absent";

export interface Resolved {
  readonly host?: unknown;
  readonly isRecased?: boolean | undefined;
  readonly checks: readonly Layer[] | undefined;
  readonly nulls: Nulls;
  /** The policy inherited from above. */
  readonly inherited: Policy;
  /** Where it matters: the other side of an intersection reads its input too. */
  readonly shared?: boolean;
  /** It converts its input with no inverse, or is a union or an intersection whose parts may: see `isOneWay`. */
  readonly oneWay?: boolean;
}

export interface Slot {
  readonly node: Node;
  readonly missing: Missing;
  /** Under `nulls: "omit"`, on a required field that takes `null`: on the wire, a missing member is its `null`. */
  readonly omitsNull?: boolean;
}

export interface Field extends Slot, Named {
  /** `null` counts as missing. */
  readonly dropsNull?: boolean;
  /** Set on a variant's tag, which is not decoded again: the tag has already picked the variant. */
  readonly tag?: { readonly value: unknown } | undefined;
  /** Set on a flattened field, which has no name of its own: the members that it declares in any of its forms. */
  readonly flat?: NameTable<Named> | undefined;
  /** The default that is left out when encoding. */
  readonly preset?: (() => unknown) | undefined;
}

export interface ObjectNode extends Resolved {
  readonly kind: "object";
  readonly fields: readonly Field[];
  readonly table: NameTable<Field>;
  /** Every key of the decoded object, apart from kept members. */
  readonly keys: ReadonlySet<string>;
  readonly unknown: "strip" | "reject" | "keep" | "capture";
  /** Decodes kept and captured members. */
  readonly rest: Node;
  /** Keys that always hold a record. If `unknown` is `"capture"`, the last is the one filled. */
  readonly bags: readonly string[];
  /** In a fallback variant: the tag, whose member goes into the bag with the unknown ones. */
  readonly rawTag?: Field | undefined;
  /** The fields of the other side of an intersection, which are not unknown. */
  readonly foreign?: NameTable<Named> | undefined;
  /** If it keeps undeclared members: whether one of them may be a container that the other side takes apart. */
  readonly copiesShared?: boolean;
  /** The flattened fields, if there are any. */
  readonly flat?: readonly Field[] | undefined;
  /** In a variant of the external layout: all the tags, none of which is an unknown member. */
  readonly tags?: NameTable<Field> | undefined;
  /** False where nothing was stated: then inherited properties are read, as the host does. */
  readonly ownOnly: boolean;
  /** True if a policy or a combinator chose `unknown`, and not the host's schema. */
  readonly stated: boolean;
}

export interface TaggedNode extends Resolved {
  readonly kind: "tagged";
  readonly key: string;
  /** Holds the tag; in the external layout, the common fields. */
  readonly table: NameTable<Field>;
  /** Members that are not the tag, though `table` may say otherwise or nothing: those of variants, or of flattened fields. */
  readonly foreign?: NameTable<Named> | undefined;
  /** Absent in the external layout. */
  readonly tag?: Field | undefined;
  readonly variants: ReadonlyMap<unknown, Node>;
  /** In the external layout: the tags by member name. */
  readonly external?: ReadonlyMap<string, Tag> | undefined;
  /** In the external layout: the same under the `names` policy. */
  readonly tags?: NameTable<Field> | undefined;
  /** In the external layout: whether unknown members may stand beside the one that is a tag. */
  readonly byPresence?: boolean;
  /** Whether encoding may leave out the tag. */
  readonly omitsTag?: boolean;
  readonly content?: string | undefined;
  readonly fallback?: { readonly name: string; readonly node: ObjectNode } | undefined;
  readonly default?: Tag | undefined;
  /** The keys that survive a change of variant. */
  readonly common: readonly string[];
  /** For a discriminated union, whose variants decode the tag themselves: all of them as a union. */
  readonly union?: UnionNode | undefined;
  readonly triesAll?: boolean | undefined;
}

export interface TupleNode extends Resolved {
  readonly kind: "tuple";
  readonly items: readonly Slot[];
  readonly minLength: number;
  /** For an object that travels as an array: the key of each item. */
  readonly keys?: readonly string[] | undefined;
  /** Decodes each remaining element; with `restKey`, all of them as one array. */
  readonly rest?: Node | undefined;
  readonly restKey?: string | undefined;
  /** With `keys`: whether encoding refuses other members. An array has no place to keep them. */
  readonly refusesOthers?: boolean;
  readonly reuse?: Reuse | undefined;
}

export interface ArrayNode extends Resolved, ArrayOf<Node> {
  /** For `reuse: { by }`: where an element's identity is, in each form that the element can take. */
  readonly identity?: readonly Field[] | undefined;
}
export interface LeafNode extends Resolved, Leaf {
  /** Where a policy has chosen the `form`: the leaf as declared, which checks the decoded value. */
  readonly plain?: LeafNode;
}
export interface EmbeddedNode extends Resolved, EmbeddedOf<Node> {}
export interface RecordNode extends Resolved, RecordOf<Node> {
  /** Whether one of its members may be a container that the other side of an intersection takes apart. */
  readonly copiesShared?: boolean;
  /** The fields of the other side that it must leave to that side. */
  readonly foreign?: NameTable<Named> | undefined;
}
export interface UnionNode extends Resolved, UnionOf<Node> {
  readonly objection?: Objection | undefined;
}
export interface IntersectionNode extends Resolved, IntersectionOf<Node> {}
export interface PipeNode extends Resolved, PipeOf<Node> {
  /** Its input side is untyped, as in `z.unknown().pipe(z.date())`, so its output side reads dates and bigints from text. */
  readonly isOpen?: boolean;
}
export interface LazyNode extends Resolved, LazyOf<Node> {
  /** Set by `explore`. If it is not, `get` may be called only for input that reaches this node, or the plan could grow without end. */
  explored?: boolean;
  /** Whether its child is a node that exists already, as in a cycle. */
  readonly leadsBack?: () => boolean;
  /** How many other sides of intersections read its input. */
  readonly siblings?: number;
}
export type WrapperNode = Resolved & {
  readonly inner: Node;
  /** For a prefault: `inner` without the inherited policy, since its value has the schema's own names and not wire names. */
  readonly unreached?: Node;
} & Wrapping;

/** One step of a plan. */
export type Node =
  | LeafNode
  | ObjectNode
  | TaggedNode
  | TupleNode
  | ArrayNode
  | RecordNode
  | UnionNode
  | IntersectionNode
  | PipeNode
  | LazyNode
  | EmbeddedNode
  | WrapperNode;

/** The key of a fallback variant that holds everything but the common fields. */
export const RAW = "raw";

export const UNTYPED: LeafNode = {
  kind: "leaf",
  type: "unknown",
  checks: undefined,
  nulls: "untyped",
  inherited: {},
};

/** Whether the `nulls` policy refuses `null` here. When encoding only a leaf does, since a codec may still turn it into something else. */
export const refusesNull = (node: Node, encoding = false): boolean =>
  (node.nulls === "reject" || node.nulls === "absent") && (!encoding || node.kind === "leaf");

/** The node that a wrapper, a lazy node or a pipe hands its input to. */
export function inside(node: Node): Node | undefined {
  if (node.kind === "lazy") return node.get();
  if (node.kind === "pipe") return node.input;
  return "inner" in node ? node.inner : undefined;
}

/** The first node that looks at the input's own structure. */
export function unwrap(node: Node): Node {
  const inner = inside(node);
  return inner ? unwrap(inner) : node;
}

export function children(node: Node): readonly Node[] {
  switch (node.kind) {
    case "leaf":
      return [];
    case "object":
      return [...node.fields.map((field) => field.node), node.rest];
    case "tagged":
      return [
        ...(node.union?.options ?? node.variants.values()),
        ...(node.fallback ? [node.fallback.node] : []),
      ];
    case "tuple":
      return [...node.items.map((item) => item.node), ...(node.rest ? [node.rest] : [])];
    case "array":
      return [node.element];
    case "embedded":
      return [node.content];
    case "record":
      return [node.key, node.value];
    case "union":
      return node.options;
    case "intersection":
      return [node.left, node.right];
    case "pipe":
      return [node.input, node.output];
    case "lazy":
      return [node.get()];
    default:
      return [node.inner];
  }
}

/** Whether its children all read the value that it reads. */
export const isChoice = ({ kind }: Node): boolean =>
  kind === "tagged" || kind === "union" || kind === "intersection";

/** Whether its output has the members that it doesn't declare. */
export const keepsUnknown = ({ unknown }: ObjectNode): boolean => unknown === "keep" || unknown === "capture";

/** Whether the member must be there. */
export const isNeeded = ({ missing = "required" }: { readonly missing?: Missing }): boolean =>
  missing === "required" || missing === "expected";

/** Whether a flattened field has a value, or may be missing, when none of its members is there. */
export const mayBeAbsent = (field: Slot): boolean => !isNeeded(field) || field.node.nulls === "named";

/** Of an object and its flattened fields, the one whose rule ranks highest here gets the members that none declares. */
export const UNKNOWN_RULE_RANKS = { strip: 0, reject: 1, keep: 1, capture: 2, fallback: 3 };

export const unknownRuleRank = (node: ObjectNode): number =>
  UNKNOWN_RULE_RANKS[node.rawTag ? "fallback" : node.unknown];
