import { getOwn, isEmpty, isObject, type Members, pick } from "../base/values.js";
import { Collector } from "../interpret/collector.js";
import { decodeFlat, type Split, splitMembers } from "../interpret/flatten.js";
import {
  asSpelledIn,
  findSpellings,
  isUnknown,
  noteOthers,
  objectionTo,
  refuseUnknown,
} from "../interpret/members.js";
import { runMissing } from "../interpret/slot.js";
import { wrongType } from "../interpret/wrong-type.js";
import type { Issue } from "../issues/issue.js";
import { tooDeep } from "../issues/issues.js";
import { after, Failed, type Outcome } from "../issues/outcome.js";
import type { Field, ObjectNode, Slot } from "../plan/node.js";
import { copyOf } from "./commit.js";
import { handOverMembers, mergeFlat } from "./flatten.js";
import { FormerOption } from "./former-option.js";
import { isNoChange, mergeMember } from "./member.js";
import { merge } from "./merge.js";
import { changed, type Step, stepInto } from "./step.js";
import { storedTag } from "./stored-tag.js";

function start(node: ObjectNode, { stored, journal }: Step): Members {
  if (!isObject(stored)) return {};
  if (!(stored instanceof FormerOption)) return copyOf(stored, journal, node.keys);
  const output = {};
  journal?.note(output, stored.original, stored.members);
  return output;
}

/** The outcome of a field, given what it starts from. `step` has the field's member, or its share if it is flattened. */
function mergeField(field: Field, isGiven: boolean, step: Step): Outcome {
  const { stored, patch, cx, depth, at } = step;
  if (isGiven) {
    const own = stored instanceof Failed ? changed(step, { stored: undefined }) : step;
    return field.flat ? mergeFlat(field, own) : mergeMember(field, own);
  }
  if (stored instanceof FormerOption) return merge(field.node, changed(step, { patch: {}, at: undefined }));
  if (stored !== undefined) return stored;
  return field.flat ? decodeFlat(field, patch as Members, cx, depth, at) : runMissing(field, cx, depth);
}

export function mergeObject(node: ObjectNode, step: Step): Outcome {
  const { patch, cx, depth, at } = step;
  if (!isObject(patch)) return wrongType(node, "object", patch, at);
  if (depth >= cx.maxDepth) return tooDeep(patch, cx.maxDepth);
  const fresh = step.stored instanceof FormerOption || !isObject(step.stored);
  if (!fresh && !Object.keys(patch).length) return step.stored;
  const stored =
    step.stored instanceof FormerOption ? pick(step.stored.members, step.stored.isCommon) : step.stored;
  const split = node.flat && splitMembers(node, patch, cx, stored, storedTag);
  const members = split?.rest ?? patch;
  let outcome = mergeMembers(asSpelledIn(node, members), members, split, fresh, step);
  if (split)
    outcome = after(outcome, (merged) =>
      merged instanceof Failed ? merged : handOverMembers(node, merged as Members, step),
    );
  return cx.fromText
    ? noteOthers(outcome, patch, (name) => Object.hasOwn(members, name) && isUnknown(node, name))
    : outcome;
}

/** `fresh` says that there is no object yet, so the patch must be complete. */
function mergeMembers(
  node: ObjectNode,
  patch: Members,
  split: Split | undefined,
  fresh: boolean,
  step: Step,
): Outcome {
  const { cx, journal } = step;
  const names = Object.keys(patch);
  const output = start(node, step);
  const former = step.stored instanceof FormerOption ? step.stored : undefined;
  const collector = new Collector(cx);
  const issues: Issue[] = [];
  const spellings = findSpellings(node.table, patch, issues, cx, node.foreign);
  collector.report(issues);

  for (const field of node.fields) {
    const { key } = field;
    const name = spellings.get(field) ?? (field.names[0] as string);
    const part = split?.parts.get(field);
    const isGiven = part ? !isEmpty(part) : !isNoChange(getOwn(patch, name), field.node);
    if (field.tag) output[key] = field.tag.value;
    else if (isGiven || fresh) {
      const outcome = after(former ? former.valueFor(node, field, cx) : getOwn(output, key), (stored) =>
        mergeField(
          field,
          isGiven,
          part ? changed(step, { stored, patch: part }) : stepInto(step, name, stored),
        ),
      );
      collector.put(output, key, outcome, ...(part ? [] : [name]));
    }
    if (collector.stopped) return collector.finish(output);
  }

  if (fresh) for (const bag of node.bags) output[bag] = {};
  former?.putUndeclared(node, output, patch, collector, cx);
  // A stored fallback keeps the spelling of its tag.
  const unknown = names.filter(
    (name) => isUnknown(node, name) && (fresh || !node.rawTag || name !== spellings.get(node.rawTag)),
  );
  if (!unknown.length || node.unknown === "strip") return collector.finish(output);
  if (node.unknown === "reject") {
    collector.report([refuseUnknown(node, unknown, patch, cx)]);
    return collector.finish(output);
  }
  let target = output;
  if (node.unknown === "capture") {
    const bag = node.bags.at(-1) as string;
    const members = getOwn(output, bag);
    if (fresh) target = members as Members;
    else target = isObject(members) ? copyOf(members, journal) : {};
    output[bag] = target;
  }
  // In the external layout the one unknown member is the tag, which can't be removed.
  const isTag = node.rawTag?.names.length === 0;
  for (const name of unknown) {
    const objection = objectionTo(node, name, cx);
    const value = patch[name];
    if (objection) collector.report(objection);
    else if (!isNoChange(value, node.rest)) {
      const slot: Slot = { node: node.rest, missing: "skip" };
      const outcome =
        isTag && value === null ? null : mergeMember(slot, stepInto(step, name, getOwn(target, name)));
      collector.put(target, name, outcome, name);
    }
    if (collector.stopped) break;
  }
  return collector.finish(output);
}
