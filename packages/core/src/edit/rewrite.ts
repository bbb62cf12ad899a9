import type { Answer } from "../issues/answer.js";
import { Failed, type Outcome } from "../issues/outcome.js";
import type { JsonSource } from "../json/encoding.js";
import type { Prepared } from "../operations/prepare.js";
import type { Env } from "../plan/host.js";
import { type Document, type EditOptions, withSource } from "./document.js";
import { UNREADABLE } from "./probe.js";
import type { Meaning } from "./reading.js";
import type { Steps } from "./steps.js";

/** What the source means. `Failed` if it is not JSON, and nothing if a callback threw. */
function* meaningOf(document: Document): Steps<Meaning | Failed> {
  try {
    const { value, issues, malformed } = yield* document.read();
    if (issues.length) return malformed ? new Failed(value, issues) : UNREADABLE;
    return yield* document.meaningOf(value);
  } catch {
    return undefined;
  }
}

function* rewriting(document: Document, value: unknown): Steps<Outcome> {
  const was = yield* meaningOf(document);
  return was instanceof Failed ? was : yield* document.replace(was, value);
}

/** Checks a decoded value, and writes it as the smallest edit of `input`. */
export const rewrite = (
  plan: Prepared,
  input: JsonSource,
  value: unknown,
  options?: EditOptions,
  env: Env = {},
): Answer => withSource(plan, input, options, env, (document) => rewriting(document, value));
