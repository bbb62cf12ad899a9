import { isObject, type Members, setOwn } from "../base/values.js";
import type { Issue } from "../issues/issue.js";
import { tooDeep } from "../issues/issues.js";
import { type Outcome, Signal } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import type { Field, ObjectNode } from "../plan/node.js";
import { Collector } from "./collector.js";
import type { Context } from "./context.js";
import { decodeFlat, type Split, splitMembers } from "./flatten.js";
import { asSpelledIn, findSpellings, isUnknown, namesIn, objectionTo, refuseUnknown } from "./members.js";
import { run } from "./run.js";
import { runMissing } from "./slot.js";
import { wrongType } from "./wrong-type.js";

export function decodeObject(
  node: ObjectNode,
  input: unknown,
  cx: Context,
  depth: number,
  at?: Place,
): Outcome {
  if (!isObject(input)) return wrongType(node, "object", input, at);
  if (depth >= cx.maxDepth) return tooDeep(input, cx.maxDepth);
  const split = node.flat && splitMembers(node, input, cx);
  const members = split?.rest ?? input;
  const outcome = decodeMembers(asSpelledIn(node, members), members, split, cx, depth, at);
  return cx.fromText && outcome instanceof Signal
    ? cx.fromText.noteOthers(outcome, input, (name) => Object.hasOwn(members, name) && isUnknown(node, name))
    : outcome;
}

function decodeMembers(
  node: ObjectNode,
  input: Members,
  split: Split | undefined,
  cx: Context,
  depth: number,
  at?: Place,
): Outcome {
  const ownOnly = node.ownOnly || !!cx.fromText;
  const output: Members = {};
  let collector: Collector | undefined;
  let spellings: Map<Field, string> | undefined;
  if (node.table.respells) {
    const issues: Issue[] = [];
    spellings = findSpellings(node.table, input, issues, cx, node.foreign);
    collector = new Collector(cx);
    collector.report(issues);
  }

  for (const field of node.fields) {
    if (field.tag) {
      setOwn(output, field.key, field.tag.value);
      continue;
    }
    if (field.flat) {
      collector ??= new Collector(cx);
      if (
        collector.put(output, field.key, decodeFlat(field, split?.parts.get(field) as Members, cx, depth, at))
      )
        return collector.finish(output);
      continue;
    }
    const name = spellings?.get(field) ?? (field.names[0] as string);
    const value = ownOnly && !Object.hasOwn(input, name) ? undefined : input[name];
    const present =
      value === undefined
        ? !field.omitsNull && (ownOnly ? Object.hasOwn(input, name) : name in input)
        : value !== null || !field.dropsNull;
    const outcome = present
      ? run(field.node, value, cx, depth + 1, at?.child(name))
      : runMissing(field, cx, depth + 1);
    if (outcome instanceof Signal) {
      collector ??= new Collector(cx);
      if (collector.put(output, field.key, outcome, name)) return collector.finish(output);
    } else {
      setOwn(output, field.key, outcome);
    }
  }

  let target = output;
  for (const bag of node.bags) {
    const members = {};
    output[bag] = members;
    if (node.unknown === "capture") target = members;
  }
  if (node.unknown === "strip") return collector ? collector.finish(output) : output;

  collector ??= new Collector(cx);
  const unknown = namesIn(input, ownOnly).filter((name) => isUnknown(node, name));
  if (node.unknown === "reject") {
    if (unknown.length) collector.report([refuseUnknown(node, unknown, input, cx)]);
    return collector.finish(output);
  }
  for (const name of unknown) {
    if (collector.stopped) break;
    const objection = objectionTo(node, name, cx);
    if (objection) collector.report(objection);
    else if (input[name] !== null || node.rest.nulls !== "absent") {
      collector.put(target, name, run(node.rest, input[name], cx, depth + 1, at?.child(name)), name);
    }
  }
  return collector.finish(output);
}
