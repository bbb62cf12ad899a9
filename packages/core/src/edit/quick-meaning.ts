// The meaning of a long part of a text, by generated code. Where that refuses, `Reading` asks the interpreter.

import { LONG_PART } from "../generate/warm-up.js";
import type { Result } from "../issues/answer.js";
import { readingContext } from "../operations/document.js";
import type { Prepared } from "../operations/prepare.js";
import { writingContext } from "../operations/write.js";
import { AWAITS, facts } from "../plan/facts.js";
import type { Env } from "../plan/host.js";
import type { Node } from "../plan/node.js";
import type { EditOptions } from "./document.js";
import { Span } from "./span.js";
import { tried } from "./steps.js";

const NOT_READ: Result = { value: undefined, issues: [{ code: "custom" }], malformed: false };

/** By node: the plan that has it as its root. */
const parts = /* @__PURE__ */ new WeakMap<Node, Prepared>();

function planAt(plan: Prepared, root: Node): Prepared {
  if (root === plan.root) return plan;
  const part = parts.get(root) ?? { ...plan, root, code: plan.code?.forPart(root) };
  parts.set(root, part);
  return part;
}

export function quickMeaning(
  plan: Prepared,
  node: Node,
  span: Span,
  options: EditOptions,
  env: Env,
): Span | undefined {
  if (span.end - span.start < LONG_PART || (env.async !== false && facts(node) & AWAITS)) return undefined;
  const part = planAt(plan, node);
  const read = part.code?.read(span.text, options, readingContext(part, options, env), env, () => NOT_READ);
  const { value, issues } = (read ?? NOT_READ) as Result;
  if (issues.length) return undefined;
  const cx = writingContext(part, { maxDepth: options?.maxDepth }, env);
  const text = tried(() => part.code?.write(value, undefined, cx, env));
  return typeof text === "string" ? Span.of(text) : undefined;
}
