import { getOwn, isObject } from "../base/values.js";
import { children, inside, type Node } from "../plan/node.js";

type Path = PropertyKey[];

/** What each union or intersection made of the path, by its remaining length. Recursive ones are met many times. */
type Readings = Map<Node, Path[]>;

/** A factory makes new unions without end, so only this many are searched. */
const MAX_SEARCHED = 200;

/** Turns a path into `value`, which `node` decoded from `input`, into the path that the sender wrote. */
export function toWirePath(
  node: Node,
  path: Path,
  input: unknown,
  value: unknown,
  known: Readings = new Map(),
): Path {
  const [head, ...tail] = path;
  if (head === undefined) return path;
  const descend = (step: PropertyKey, child: Node | undefined): Path => [
    step,
    ...(child ? toWirePath(child, tail, getOwn(input, step), getOwn(value, head), known) : tail),
  ];
  switch (node.kind) {
    case "leaf":
      return path;
    case "object": {
      if (node.bags.includes(head as string))
        return toWirePath({ ...node, bags: [], fields: [] }, tail, input, getOwn(value, head), known);
      const field = node.fields.find(({ key }) => key === head);
      if (!field) return descend(head, node.rest);
      if (field.flat) return toWirePath(field.node, tail, input, getOwn(value, head), known);
      const sent = isObject(input)
        ? Object.keys(input).find((name) => node.table.find(name) === field)
        : undefined;
      const name = sent ?? field.names[0];
      return name === undefined ? [] : descend(name, field.node);
    }
    case "tagged": {
      const tag = getOwn(value, node.key);
      const variant =
        node.variants.get(tag) ?? (tag === node.fallback?.name ? node.fallback?.node : node.union);
      return variant ? toWirePath(variant, path, input, value, known) : path;
    }
    case "tuple": {
      const { keys, items, rest } = node;
      if (!keys) return descend(head, items[head as number]?.node ?? rest);
      if (head === node.restKey && rest) {
        const remaining = Array.isArray(input) ? input.slice(items.length) : undefined;
        const [index, ...deeper] = toWirePath(rest, tail, remaining, getOwn(value, head), known);
        return typeof index === "number" ? [items.length + index, ...deeper] : [];
      }
      const index = keys.indexOf(head as string);
      return index < 0 ? path : descend(index, items[index]?.node);
    }
    case "embedded":
      return toWirePath(node.content, path, undefined, value, known);
    case "array":
      return descend(head, node.element);
    case "record":
      return descend(head, node.value);
    case "union":
    case "intersection": {
      if (!known.has(node) && known.size >= MAX_SEARCHED) return path;
      const earlier = known.get(node) ?? [];
      known.set(node, earlier);
      // Which option decoded it is no longer known: take the reading that goes furthest into the input.
      const reach = (steps: Path): number => {
        let at = input;
        const lost = steps.findIndex((step) => {
          at = getOwn(at, step);
          return at === undefined;
        });
        return (lost < 0 ? path.length + 1 : lost) * 2 + (steps.some((step, i) => step !== path[i]) ? 1 : 0);
      };
      earlier[path.length] ??= children(node)
        .map((option) => toWirePath(option, path, input, value, known))
        .reduce((best, next) => (reach(next) > reach(best) ? next : best), path);
      return earlier[path.length] as Path;
    }
    default:
      return toWirePath(inside(node) as Node, path, input, value, known);
  }
}
