import { misuse, show } from "../base/messages.js";
import { joined } from "../base/values.js";
import { inherit, type Policy, policyKey } from "../policy/policy.js";
import {
  type DeclaredField,
  fieldsOf,
  isRespelled,
  isTransparent,
  nullsOf,
  respellsOutput,
  type Site,
  tableOf,
  terminals,
} from "./declared.js";
import type { Callback } from "./host.js";
import type { Field, Node, Resolved, Slot } from "./node.js";
import { amongOptions } from "./presets.js";
import { resolveLeaf } from "./resolve-leaf.js";
import { resolveMembers } from "./resolve-object.js";
import { resolvePositional, resolveTuple } from "./resolve-tuple.js";
import type { Shape, SlotShape } from "./shape.js";
import { wireNamesOnly } from "./wire-names-only.js";

/** Turns shapes into nodes. One shape gives one node for each set of surroundings it appears in. */
export class Resolver {
  private readonly nodes = new Map<string, Node>();
  private readonly ids = new Map<Shape, number>();

  /** `siblings` are the other sides of enclosing intersections, which read the same input. */
  node(shape: Shape, policy: Policy, siblings: readonly Site[] = []): Node {
    let key = this.keyOf({ shape, policy });
    const others = siblings.length ? new Map(siblings.map((site) => [this.keyOf(site), site])) : undefined;
    if (others) key += `|${[...others.keys()].join("|")}`;
    let node = this.nodes.get(key);
    if (!node) {
      node = this.build(shape, policy, others ? [...others.values()] : siblings);
      this.nodes.set(key, node);
    }
    return node;
  }

  slot({ shape, missing = "required" }: SlotShape, policy: Policy, siblings?: readonly Site[]): Slot {
    const node = this.node(shape, policy, siblings);
    const idle = node.kind === "optional" && !node.checks && !node.substitutes;
    return { node, missing: idle && (missing === "omit" || missing === "run") ? "skip" : missing };
  }

  private keyOf({ shape, policy }: Site): string {
    if (!this.ids.has(shape)) this.ids.set(shape, this.ids.size);
    return `${this.ids.get(shape)} ${policyKey(policy)}`;
  }

  private build(shape: Shape, policy: Policy, siblings: readonly Site[]): Node {
    const base = resolved(shape, policy);
    const same = (inner: Shape): Node => this.node(inner, policy, siblings);
    const readsBack = policy.transforms === "transparent";
    // No other setting applies to what isn't wire data: a record's key, and the output side of a pipe.
    const beyondWire: Policy = readsBack ? { transforms: "transparent" } : {};
    switch (shape.kind) {
      case "leaf":
        return resolveLeaf(joined(shape, base, { shared: siblings.some(mayBeContainer) }));
      case "embedded":
        return joined(shape, base, { content: this.node(shape.content, policy) });
      case "object":
      case "tagged":
      case "discriminated":
        return resolveMembers(this, shape, policy, siblings);
      case "tuple":
        return resolveTuple(this, shape, policy, siblings);
      case "positional":
        return resolvePositional(this, shape, policy);
      case "array": {
        const element = this.node(shape.element, policy, elementsOf(siblings));
        const by = typeof shape.reuse === "object" ? shape.reuse.by : undefined;
        const identity = by === undefined ? by : this.identity({ shape: shape.element, policy }, by);
        return joined(shape, base, { element, identity });
      }
      case "record": {
        const value = this.node(shape.value, policy, entriesOf(siblings));
        return joined(shape, base, {
          key: this.node(shape.key, beyondWire),
          value,
          shared: siblings.length > 0,
          copiesShared: hasContainers(siblings, isRespelled),
          foreign: tableOf(siblings.flatMap(fieldsOf).filter((field) => isRespelled(field))),
        });
      }
      case "union": {
        const reaching = amongOptions({ shape, policy });
        return joined(shape, base, {
          // Beside the other side of an intersection, any JSON value is treated as an untyped one.
          options: shape.options.map((option) => this.node(option, reaching, shape.json ? [] : siblings)),
          shared: siblings.some(mayBeContainer),
          // Its value may be only a part of that of an intersection, which is then read back whole.
          oneWay: readsBack && !siblings.some((site) => site.policy.transforms === "transparent"),
          objection: shape.objectionUnder?.(policy, siblings),
        });
      }
      case "intersection": {
        const side = (own: Shape, other: Shape): Node =>
          this.node(own, policy, [...siblings, { shape: other, policy }]);
        return joined(shape, base, {
          left: side(shape.left, shape.right),
          right: side(shape.right, shape.left),
          shared: siblings.length > 0,
          oneWay: readsBack && !siblings.length,
        });
      }
      case "pipe": {
        if (isTransparent(shape, policy)) {
          const inner = same(shape.output);
          const convert = wireNamesOnly(shape.preprocess as Callback, inner);
          return joined(base, { kind: "preprocess", convert, inner, oneWay: true } as const);
        }
        const input = same(shape.input);
        const output = this.node(shape.output, beyondWire, respellsOutput(shape) ? siblings : []);
        const oneWay = readsBack && !shape.decode && output.kind === "leaf" && !!output.oneWay;
        const isOpen =
          !shape.decode && input.kind === "leaf" && (input.type === "unknown" || input.like === "unknown");
        return joined(shape, base, { input, output, isOpen, oneWay });
      }
      case "lazy": {
        let inner: Node | undefined;
        return joined(shape, base, {
          get: () => (inner ??= same(shape.get())),
          siblings: siblings.length,
          leadsBack: () => this.nodes.has(this.keyOf({ shape: shape.get(), policy })),
        });
      }
      case "default":
        return joined(shape, base, { inner: same(shape.inner), oneWay: readsBack });
      case "prefault":
        return joined(shape, base, { inner: same(shape.inner), unreached: this.node(shape.inner, {}) });
      case "scope":
        return joined(shape, base, {
          inner: this.node(shape.inner, inherit(policy, shape.policy ?? {}), siblings),
        });
      default:
        return joined(shape, base, { inner: same(shape.inner) });
    }
  }

  private identity(element: Site, key: string): Field[] {
    const fields = fieldsOf(element).flatMap(({ site, ...named }) =>
      named.key === key && site ? [{ ...named, ...this.slot(site, site.policy) }] : [],
    );
    return fields.length || !terminals(element).length
      ? fields
      : misuse(`can't reuse elements by ${show(key)}: they have no such field`);
  }
}

/** What every node takes from its shape. */
export const resolved = (shape: Shape, policy: Policy): Resolved => ({
  host: shape.host,
  isRecased: shape.isRecased,
  checks: shape.checks && [shape.checks],
  nulls: nullsOf({ shape, policy }),
  inherited: policy,
});

const within = (siblings: readonly Site[], child: (shape: Shape) => Shape | undefined): Site[] =>
  siblings
    .flatMap((site) => terminals(site))
    .flatMap(({ shape, policy }) => {
      const inner = child(shape);
      return inner ? [{ shape: inner, policy }] : [];
    });

/** What the siblings apply to an element, or to the one at `index`. */
export const elementsOf = (siblings: readonly Site[], index?: number): Site[] =>
  within(siblings, (shape) => {
    if (shape.kind === "array") return shape.element;
    return shape.kind === "tuple" ? (shape.items[index ?? -1]?.shape ?? shape.rest) : undefined;
  });

/** What the siblings that are records apply to a member. */
export const entriesOf = (siblings: readonly Site[]): Site[] =>
  within(siblings, (shape) => (shape.kind === "record" ? shape.value : undefined));

const mayBeContainer = (site: Site): boolean => terminals(site).some(({ shape }) => shape.kind !== "leaf");

/** Whether the siblings may take apart a member, other than the fields that `isLeft` to them. */
export const hasContainers = (
  siblings: readonly Site[],
  isLeft: (field: DeclaredField) => unknown,
): boolean =>
  siblings
    .flatMap(fieldsOf)
    .flatMap((field) => (!isLeft(field) && field.site) || [])
    .concat(entriesOf(siblings))
    .some(mayBeContainer);
