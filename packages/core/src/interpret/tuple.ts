import { getField, hasField, isObject } from "../base/values.js";
import type { Issue } from "../issues/issue.js";
import { because, endsWork, fail, notJson, tooDeep } from "../issues/issues.js";
import { ABSENT, after, afterAll, Failed, issuesIn, type Outcome } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import type { Node, TupleNode } from "../plan/node.js";
import { Collector } from "./collector.js";
import type { Context } from "./context.js";
import { unrecognized } from "./members.js";
import { run } from "./run.js";
import { mustExist, runMissing } from "./slot.js";
import { wrongType } from "./wrong-type.js";

/** Runs a child on the element, or the elements, that the decoded value has under `key`. */
export type Visit = (child: Node, element: unknown, key: PropertyKey, depth: number, at?: Place) => Outcome;

function lengthIssue(node: TupleNode, input: unknown[], cx: Context): Issue | undefined {
  const { length } = node.items;
  const blunt = cx.dialect.bluntTuples && !node.keys;
  const more = { ...(!blunt && { inclusive: true }), input, inst: node.host, origin: "array" };
  if (input.length < node.minLength)
    return { code: "too_small", minimum: blunt ? length : node.minLength, ...more };
  return input.length > length && !node.rest ? { code: "too_big", maximum: length, ...more } : undefined;
}

/** Reads an array by position. Merging passes its own `visit`. */
export function decodeTuple(
  node: TupleNode,
  input: unknown,
  cx: Context,
  depth: number,
  at?: Place,
  visit: Visit = (child, element, _key, level, place) => run(child, element, cx, level, place),
): Outcome {
  if (!Array.isArray(input)) return wrongType(node, "tuple", input, at);
  if (depth >= cx.maxDepth) return tooDeep(input, cx.maxDepth);
  const { items, keys, rest, restKey } = node;
  const collector = new Collector(cx);
  const issue = lengthIssue(node, input, cx);
  if (issue && (issue.code === "too_small" || cx.dialect.bluntTuples)) return fail(input, issue);
  if (issue) collector.report([issue]);

  const outcomes: Outcome[] = [];
  for (const [i, item] of items.entries()) {
    const dropped = keys && input[i] === null && item.node.nulls === "absent";
    const outcome =
      i < input.length && !dropped
        ? visit(item.node, input[i], keys?.[i] ?? i, depth + 1, at?.child(i))
        : runMissing(item, cx, depth + 1);
    outcomes.push(outcome);
    if (endsWork(outcome)) break;
  }
  const output = keys ? {} : [];
  const remaining = !endsWork(outcomes.at(-1)) && rest;
  const putItems = (settled: Outcome[]): void => {
    for (const [i, outcome] of settled.entries()) {
      if (outcome === ABSENT && !keys) break;
      collector.put(output, keys?.[i] ?? i, outcome, i);
    }
  };
  if (remaining && restKey !== undefined) {
    const tail = visit(remaining, input.slice(items.length), restKey, depth, at?.from(items.length));
    return afterAll([tail, ...outcomes], ([elements, ...settled]) => {
      putItems(settled);
      for (const { path } of issuesIn(elements)) if (typeof path?.[0] === "number") path[0] += items.length;
      collector.put(output, restKey, elements);
      return collector.finish(output);
    });
  }
  const putRest = (): void => {
    for (let i = items.length; remaining && i < input.length && !collector.stopped; i++) {
      collector.put(output, i, visit(remaining, input[i], i, depth + 1, at?.child(i)), i);
    }
  };
  // The host reports the remaining elements before the listed ones.
  if (!cx.dialect.bluntTuples) putRest();
  // The rest is awaited with the items, or its rejection would go unhandled after one of theirs.
  return afterAll([collector.settle(() => undefined), ...outcomes], ([, ...settled]) => {
    putItems(settled);
    if (cx.dialect.bluntTuples) putRest();
    return collector.finish(output);
  });
}

const hole = (): Failed =>
  fail(undefined, because("not_json", "A tuple can't leave out this element, since a later one is present"));

/** Drops the trailing `undefined` that may be missing, and refuses any other. */
function withoutHoles(node: TupleNode, elements: unknown[], cx: Context): Outcome {
  const omissible = (i: number): boolean => i >= node.minLength && i < node.items.length;
  while (elements.at(-1) === undefined && omissible(elements.length - 1)) elements.pop();
  const collector = new Collector(cx);
  for (let i = 0; i < elements.length && i < node.items.length; i++) {
    if (elements[i] === undefined)
      collector.put(
        elements,
        i,
        i + 1 < elements.length ? hole() : mustExist(undefined),
        node.keys?.[i] ?? i,
      );
  }
  return collector.finish(elements);
}

export function encodeTuple(node: TupleNode, value: unknown, cx: Context, depth: number): Outcome {
  const { items, keys, rest, restKey } = node;
  const close = (outcome: Outcome): Outcome =>
    after(outcome, (elements) =>
      elements instanceof Failed ? elements : withoutHoles(node, elements as unknown[], cx),
    );
  if (!keys) {
    if (!cx.writing) return decodeTuple(node, value, cx, depth);
    return close(
      decodeTuple(node, value, cx, depth, undefined, (child, element, i) => {
        const outcome = run(child, element, cx, depth + 1);
        return (i as number) < items.length ? outcome : mustExist(outcome);
      }),
    );
  }
  if (!isObject(value)) return wrongType(node, "object", value);
  if (depth >= cx.maxDepth) return tooDeep(value, cx.maxDepth);
  const output: unknown[] = [];
  const tail: unknown[][] = [];
  const collector = new Collector(cx);
  for (const [i, item] of items.entries()) {
    const key = keys[i] as string;
    const outcome = hasField(value, key)
      ? run(item.node, value[key], cx, depth + 1)
      : runMissing(item, cx, depth + 1);
    if (collector.put(output, i, outcome, key)) return collector.finish(output);
  }
  if (rest && restKey !== undefined) {
    const elements = after(run(rest, getField(value, restKey), cx, depth), (list) =>
      list === null ? notJson(list, "null as the rest of a tuple") : list,
    );
    collector.put(tail, 0, elements, restKey);
  }
  const others = node.refusesOthers
    ? Object.keys(value).filter((key) => key !== restKey && !keys.includes(key))
    : [];
  if (others.length) collector.report([unrecognized(node, others, value, cx)]);
  return close(
    after(collector.finish(output), (done) =>
      done instanceof Failed ? done : Array.from(items, (_, i) => output[i]).concat(tail[0] ?? []),
    ),
  );
}
