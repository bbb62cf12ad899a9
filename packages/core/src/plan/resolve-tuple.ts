import { misuse, show } from "../base/messages.js";
import type { Policy } from "../policy/policy.js";
import { positionsOf, type Site, terminals } from "./declared.js";
import { isNeeded, type Slot, type TupleNode } from "./node.js";
import { elementsOf, type Resolver, resolved } from "./resolve.js";
import { checkFieldSettings } from "./resolve-object.js";
import type { FieldShape, PositionalShape, TupleShape } from "./shape.js";

const lastRequired = (items: readonly Slot[]): number => items.findLastIndex(isNeeded);

export function resolveTuple(
  resolver: Resolver,
  shape: TupleShape,
  policy: Policy,
  siblings: readonly Site[],
): TupleNode {
  const items = shape.items.map((item, i) => resolver.slot(item, policy, elementsOf(siblings, i)));
  return {
    kind: "tuple",
    ...resolved(shape, policy),
    items,
    minLength: shape.rest ? 0 : (shape.minLength ?? lastRequired(items) + 1),
    rest: shape.rest && resolver.node(shape.rest, policy, elementsOf(siblings)),
    reuse: shape.reuse,
  };
}

export function resolvePositional(resolver: Resolver, shape: PositionalShape, policy: Policy): TupleNode {
  const { object, rest: restKey } = shape;
  if (object.capture !== undefined)
    misuse("a tuple has no unknown members to capture; use its `rest` option");
  if (object.flatten?.length) misuse("a tuple has no members to flatten a field into");
  checkFieldSettings(object);
  const keys = positionsOf(shape);
  const unplaced = new Map(object.fields.map((field) => [field.key, field]));
  const place = (key: string): FieldShape => {
    const field =
      unplaced.get(key) ?? misuse(`the tuple lists ${show(key)}, which is no field or is listed twice`);
    unplaced.delete(key);
    return field;
  };
  const items = keys.map((key) => resolver.slot(place(key), policy));
  const rest = restKey === undefined ? undefined : place(restKey).shape;
  for (const key of unplaced.keys()) misuse(`the tuple leaves out the field ${show(key)}`);
  if (rest && !terminals({ shape: rest, policy }).every((site) => site.shape.kind === "array")) {
    misuse(`the rest field ${show(restKey)} of a tuple must be an array`);
  }
  const checks = [object.checks ?? [], shape.checks ?? []].flat();
  return {
    kind: "tuple",
    ...resolved(shape, policy),
    checks: checks.length ? checks : undefined,
    items,
    minLength: lastRequired(items) + 1,
    keys,
    rest: rest && resolver.node(rest, policy),
    restKey,
    refusesOthers: (object.unknown ?? policy.unknownKeys ?? "strip") !== "strip",
    reuse: shape.reuse,
  };
}
