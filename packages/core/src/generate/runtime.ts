// What generated code calls. Where it has no quick way, it has the reference run one node. It does so
// before any of that node's callbacks has run, so none runs twice on input that is accepted.

import type { Members } from "../base/values.js";
import { callHost } from "../interpret/call-host.js";
import { checkBeforeEncoding, runChecks } from "../interpret/checks.js";
import type { Context } from "../interpret/context.js";
import { run } from "../interpret/run.js";
import { runMissing } from "../interpret/slot.js";
import { throwTooDeep } from "../issues/depth.js";
import { isTooDeep } from "../issues/issues.js";
import { ABSENT, type Outcome, REFUSED, Signal } from "../issues/outcome.js";
import { scanValue } from "../json/scan-values.js";
import type { Scanner } from "../json/scanner.js";
import { Place, Source } from "../json/source.js";
import { writeJson } from "../json/write.js";
import type { Callback } from "../plan/host.js";
import type { Node, Slot } from "../plan/node.js";

function verdict(outcome: Outcome): unknown {
  if (!(outcome instanceof Signal) || outcome === ABSENT) return outcome;
  return isTooDeep(outcome) ? throwTooDeep() : REFUSED;
}

/** Runs a node without its checks. */
export const interpret = (node: Node, value: unknown, depth: number, cx: Context): unknown =>
  verdict(run(node, value, cx, depth, undefined, true));

export const check = (node: Node, value: unknown, _depth: number, cx: Context): unknown =>
  verdict(runChecks(node, value, cx, undefined));

export const convert = (callback: Callback, value: unknown, _depth: number, cx: Context): unknown =>
  verdict(callHost(callback, value, cx));

/** May return ABSENT. */
export const supply = (slot: Slot, _value: unknown, depth: number, cx: Context): unknown =>
  verdict(runMissing(slot, cx, depth));

export const ownMembers = (object: Members): Members =>
  Object.create(null, Object.getOwnPropertyDescriptors(object));

export const checkFirst = (node: Node, value: unknown, depth: number, cx: Context): unknown =>
  verdict(checkBeforeEncoding(node, value, cx, depth));

/** Encodes a value that is not written, but converted first. */
export const encode = (node: Node, value: unknown, depth: number, cx: Context): unknown =>
  verdict(run(node, value, cx.with({ writing: undefined }), depth));

/** The text of what the reference has encoded, or `undefined` for nothing. */
export function textOf(json: unknown, cx: Context): unknown {
  if (json === REFUSED) return json;
  return json === undefined || json === ABSENT ? undefined : writeJson(json, "", cx.writing?.order);
}

/** A generated function that decodes or writes a value. */
export type OnValue = (value: unknown, depth: number, cx: Context) => unknown;

/** Reads a value without regard to `node`, then decodes it: by `decode`, unless its source text may matter. */
export function readThenDecode(
  node: Node,
  decode: OnValue | undefined,
  scanner: Scanner,
  at: number,
  depth: number,
  cx: Context,
): unknown {
  const source = (): Source => (cx.source ??= new Source(scanner.text));
  const value = scanValue(scanner, at, depth, source);
  if (value === REFUSED) return value;
  return decode && !scanner.risky
    ? decode(value, depth, cx)
    : verdict(run(node, value, cx, depth, new Place(source(), at)));
}
