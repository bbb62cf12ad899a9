import { because, fail, under } from "../issues/issues.js";
import { after, Failed, type Outcome, Signal } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import { readsIntegers } from "../plan/facts.js";
import type { LeafNode } from "../plan/node.js";
import { callHost } from "./call-host.js";
import type { Context } from "./context.js";
import { isWithinLimits } from "./limits.js";
import { optionalPart } from "./optional-parts.js";
import { wrongType } from "./wrong-type.js";

/** Whether core can accept `value` without asking the host. */
function isPlainlyValid(node: LeafNode, value: unknown): boolean {
  const { type, limits } = node;
  if (type === "unknown") return true;
  if (node.run && !limits) return false;
  const typed =
    type === "values"
      ? node.values?.has(value)
      : type === "number"
        ? Number.isFinite(value)
        : typeof value === type;
  return !!typed && (!limits || isWithinLimits(limits, value));
}

const unsafeNumber = (node: LeafNode, input: unknown, detail: string): Failed =>
  fail(input, because("unsafe_number", detail, { inst: node.host }));

/** Refuses the first number in `value` that overflowed while it was read. */
export function refuseOverflow(node: LeafNode, value: unknown): Failed | undefined {
  if (typeof value === "number" && !Number.isFinite(value)) {
    return unsafeNumber(node, value, "This number is beyond the range of a double");
  }
  if (typeof value !== "object" || !value) return undefined;
  for (const [key, member] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    const failed = refuseOverflow(node, member);
    if (failed) return new Failed(value, under(failed.issues, key));
  }
  return undefined;
}

/** What a leaf is given for a value read from text, where a bigint stands for an unsafe integer literal. */
function givenByText(node: LeafNode, input: unknown, at: Place): Outcome {
  const { type, like } = node;
  if ((typeof input === "number" || typeof input === "bigint") && readsIntegers(node)) {
    const literal = at.text();
    // A coercing leaf would make the same of a safe number, and has been told to round the others.
    const exact = like !== "bigint" || !(at.source.rounds || Number.isSafeInteger(input));
    if (exact && /^-?\d+$/.test(literal) && (!node.values || node.values.has(BigInt(literal))))
      return BigInt(literal);
  }
  const numeric = type === "number" || like === "number";
  const keeps = type === "unknown" || like !== undefined;
  if (typeof input === "bigint") {
    if (numeric || node.values?.has(Number(input))) {
      return unsafeNumber(node, input, `The integer ${input} can't be held exactly in a number`);
    }
    return keeps ? input : Number(input);
  }
  const overflows = at.source.overflows && (numeric ? typeof input === "number" : keeps);
  return (overflows && refuseOverflow(node, input)) || input;
}

export function runLeaf(node: LeafNode, given: unknown, cx: Context, depth: number, at?: Place): Outcome {
  if (node.type === "raw") return optionalPart("raw")(node, given, cx, depth, at);
  const input = at ? givenByText(node, given, at) : given;
  if (at && input instanceof Signal) return input;
  let outcome = input;
  if (!isPlainlyValid(node, input)) {
    outcome = node.run ? callHost(node.run, input, cx) : wrongType(node, node.expected ?? node.type, input);
  }
  const { writing } = cx;
  if (!writing) return outcome;
  return after(outcome, (value) =>
    value instanceof Signal ? value : writing.toJsonValue(value, depth, cx.maxDepth),
  );
}
