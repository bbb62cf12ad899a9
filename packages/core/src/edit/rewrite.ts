import type { Answer } from "../issues/answer.js";
import { Failed, type Outcome } from "../issues/outcome.js";
import { blankComments } from "../json/comments.js";
import { type JsonSource, toText } from "../json/encoding.js";
import { DEFAULT_MAX_BYTES, type ReadOptions, type WriteOptions } from "../json/options.js";
import { readingContext } from "../operations/document.js";
import type { Prepared } from "../operations/prepare.js";
import { read } from "../operations/read.js";
import { write, writingContext } from "../operations/write.js";
import type { Env } from "../plan/host.js";
import { bytesLike } from "./bytes.js";
import { Probe, UNREADABLE } from "./probe.js";
import { type Meaning, Reading } from "./reading.js";
import { type Change, revise } from "./revise.js";
import { Span } from "./span.js";
import { outcomeOf, perform, resultOf, type Steps } from "./steps.js";
import { Page } from "./style.js";

type Options = (ReadOptions & WriteOptions) | undefined;

/** Text that has been measured, and whose comments are gone, is read with these. */
const PREPARED = { syntax: "json", maxBytes: Number.POSITIVE_INFINITY } as const;

/** What the plan would write for the value of `json`. `Failed` if it is not JSON, and nothing if a callback threw. */
function* meaningOf(plan: Prepared, json: string, options: Options, env: Env): Steps<Meaning | Failed> {
  try {
    const { value, issues, malformed } = yield* resultOf(read(plan, json, { ...options, ...PREPARED }, env));
    if (issues.length) return malformed ? new Failed(value, issues) : UNREADABLE;
    const text = yield* outcomeOf(write(plan, value, { maxDepth: options?.maxDepth }, env));
    return text instanceof Failed ? UNREADABLE : Span.of(text as string);
  } catch {
    return undefined;
  }
}

function* rewriting(
  plan: Prepared,
  input: JsonSource,
  value: unknown,
  options: Options,
  env: Env,
): Steps<Outcome> {
  const decoding = readingContext(plan, options, env);
  const text = toText(input, options?.maxBytes ?? DEFAULT_MAX_BYTES);
  if (typeof text !== "string") return yield* outcomeOf(read(plan, input, options, env));
  const json = options?.syntax === "jsonc" ? blankComments(text) : text;
  const was = yield* meaningOf(plan, json, options, env);
  if (was instanceof Failed) return was;

  const compact = { maxDepth: options?.maxDepth };
  const written = yield* outcomeOf(write(plan, value, compact, env));
  if (written instanceof Failed) return written;
  // What was thrown is the source's fault, and can be mended, unless the new value throws it too.
  if (!was) yield* outcomeOf(read(plan, written as string, { ...options, ...PREPARED }, env));

  const page = new Page(text, options);
  const reading = new Reading(new Probe(decoding, writingContext(plan, compact, env)), options);
  const old = Span.of(json);
  const change: Change = {
    node: plan.root,
    old,
    was: was ?? UNREADABLE,
    now: Span.of(written as string),
    style: page.styleOf(old),
  };
  const revised = yield* revise({ page, reading, keepsStripped: true }, change);
  const result = revised === undefined ? text : text.slice(0, old.start) + revised + text.slice(old.end);
  return typeof input === "string" ? result : bytesLike(input, result);
}

/** Checks a decoded value, and writes it as the smallest edit of `input`. */
export const rewrite = (
  plan: Prepared,
  input: JsonSource,
  value: unknown,
  options?: Options,
  env: Env = {},
): Answer => perform(rewriting(plan, input, value, options, env));
