import { getOwn, isEmpty, isObject, type Members } from "../base/values.js";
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
import { Tally } from "../interpret/tally.js";
import { wrongType } from "../interpret/wrong-type.js";
import type { Issue } from "../issues/issue.js";
import { tooDeep } from "../issues/issues.js";
import { after, Failed, type Outcome } from "../issues/outcome.js";
import type { ObjectNode, Slot } from "../plan/node.js";
import { copyOf } from "./commit.js";
import { dropClaimed, mergeFlat } from "./flatten.js";
import { isSilent, mergeMember } from "./member.js";
import { changed, type Step, stepInto } from "./step.js";
import { storedTag } from "./stored-tag.js";

/** Stands in for the stored value when a patch changes the variant: the object is new, apart from `kept`. */
export class Seed {
  constructor(
    readonly original: Members,
    /** All that `original` holds. */
    readonly before: Members,
    /** The common fields. */
    readonly kept: Members,
    /** Members that the old variant didn't know. */
    readonly extras: Members,
  ) {}
}

function start(node: ObjectNode, { stored, journal }: Step): Members {
  if (!(stored instanceof Seed)) return isObject(stored) ? copyOf(stored, journal, node.keys) : {};
  const extras = Object.entries(stored.extras).filter(([key]) => !node.keys.has(key));
  const tags = node.fields.filter((field) => field.tag).map((field) => [field.key, field.tag?.value]);
  const output = { ...Object.fromEntries(tags), ...stored.kept, ...Object.fromEntries(extras) };
  journal?.note(output, stored.original, stored.before);
  return output;
}

export function mergeObject(node: ObjectNode, step: Step): Outcome {
  const { patch, cx, depth, at } = step;
  if (!isObject(patch)) return wrongType(node, "object", patch, at);
  if (depth >= cx.maxDepth) return tooDeep(patch, cx.maxDepth);
  const fresh = step.stored instanceof Seed || !isObject(step.stored);
  if (!fresh && !Object.keys(patch).length) return step.stored;
  const stored = step.stored instanceof Seed ? step.stored.kept : step.stored;
  const split = node.flat && splitMembers(node, patch, cx, stored, storedTag);
  const members = split?.rest ?? patch;
  let outcome = mergeMembers(asSpelledIn(node, members), members, split, fresh, step);
  if (split)
    outcome = after(outcome, (merged) =>
      merged instanceof Failed ? merged : dropClaimed(node, merged as Members, step),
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
  const { cx, depth, journal } = step;
  const names = Object.keys(patch);
  const output = start(node, step);
  const tally = new Tally(cx);
  const issues: Issue[] = [];
  const spellings = findSpellings(node.table, patch, issues, cx, node.foreign);
  tally.report(issues);

  for (const field of node.fields) {
    const { key } = field;
    const name = spellings.get(field) ?? (field.names[0] as string);
    const value = getOwn(patch, name);
    const part = split?.parts.get(field);
    if (field.tag) output[key] = field.tag.value;
    else if (part) {
      if (!isEmpty(part))
        tally.put(output, key, mergeFlat(field, changed(step, { stored: getOwn(output, key), patch: part })));
      else if (fresh && !Object.hasOwn(output, key))
        tally.put(output, key, decodeFlat(field, part, cx, depth, step.at));
    } else if (!isSilent(value, field.node)) {
      tally.put(output, key, mergeMember(field, stepInto(step, name, getOwn(output, key))), name);
    } else if (fresh && !Object.hasOwn(output, key))
      tally.put(output, key, runMissing(field, cx, depth + 1), name);
    if (tally.stopped) return tally.finish(output);
  }

  if (fresh) for (const bag of node.bags) output[bag] = {};
  // A stored fallback keeps the spelling of its tag.
  const unknown = names.filter(
    (name) => isUnknown(node, name) && (fresh || !node.rawTag || name !== spellings.get(node.rawTag)),
  );
  if (!unknown.length || node.unknown === "strip") return tally.finish(output);
  if (node.unknown === "reject") {
    tally.report([refuseUnknown(node, unknown, patch, cx)]);
    return tally.finish(output);
  }
  let target = output;
  if (node.unknown === "capture") {
    const bag = node.bags.at(-1) as string;
    const members = getOwn(output, bag);
    target = isObject(members) ? copyOf(members, journal) : {};
    output[bag] = target;
  }
  // In the external layout the one unknown member is the tag, which can't be removed.
  const isTag = node.rawTag?.names.length === 0;
  for (const name of unknown) {
    const objection = objectionTo(node, name, cx);
    const value = patch[name];
    if (objection) tally.report(objection);
    else if (!isSilent(value, node.rest)) {
      const slot: Slot = { node: node.rest, missing: "skip" };
      const outcome =
        isTag && value === null ? null : mergeMember(slot, stepInto(step, name, getOwn(target, name)));
      tally.put(target, name, outcome, name);
    }
    if (tally.stopped) break;
  }
  return tally.finish(output);
}
