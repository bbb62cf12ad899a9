import type { Answer } from "../issues/answer.js";
import { Failed, type Outcome } from "../issues/outcome.js";
import { type JsonSource, toText } from "../json/encoding.js";
import { DEFAULT_MAX_BYTES } from "../json/options.js";
import { checkOptions } from "../operations/options.js";
import type { Prepared } from "../operations/prepare.js";
import { read } from "../operations/read.js";
import type { Env } from "../plan/host.js";
import { bytesLike } from "./bytes.js";
import { Document, type EditOptions } from "./document.js";
import { UNREADABLE } from "./probe.js";
import type { Meaning } from "./reading.js";
import { outcomeOf, perform, type Steps } from "./steps.js";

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

function* rewriting(
  plan: Prepared,
  input: JsonSource,
  value: unknown,
  options: EditOptions,
  env: Env,
): Steps<Outcome> {
  if (options) checkOptions(options);
  const text = toText(input, options?.maxBytes ?? DEFAULT_MAX_BYTES);
  if (typeof text !== "string") return yield* outcomeOf(read(plan, input, options, env));
  const document = new Document(plan, text, options, env);
  const was = yield* meaningOf(document);
  const result = was instanceof Failed ? was : yield* document.replace(was, value);
  return typeof input === "string" || result instanceof Failed ? result : bytesLike(input, result as string);
}

/** Checks a decoded value, and writes it as the smallest edit of `input`. */
export const rewrite = (
  plan: Prepared,
  input: JsonSource,
  value: unknown,
  options?: EditOptions,
  env: Env = {},
): Answer => perform(rewriting(plan, input, value, options, env));
