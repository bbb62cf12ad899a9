import { needsOnlyValue, parseFor } from "../generate/read-engine.js";
import type { Context } from "../interpret/context.js";
import { TEXT_RULES } from "../interpret/text-rules.js";
import { type Answer, accept, answer } from "../issues/answer.js";
import { Failed, type Outcome, REFUSED } from "../issues/outcome.js";
import type { Undecodable } from "../json/encoding.js";
import { locate } from "../json/locate.js";
import { DEFAULT_MAX_DEPTH, DEFAULT_MAX_ISSUES, type ReadOptions, waives } from "../json/options.js";
import { readExactly } from "../json/reader.js";
import { Place, Source } from "../json/source.js";
import type { Env } from "../plan/host.js";
import { checkOptions } from "./options.js";
import { contextFor, type Prepared } from "./prepare.js";

export function readingContext(plan: Prepared, options: ReadOptions | undefined, env: Env): Context {
  if (options) checkOptions(options);
  const cx = contextFor(plan, env);
  cx.fromText = TEXT_RULES;
  cx.reading = options;
  cx.maxDepth = options?.maxDepth ?? DEFAULT_MAX_DEPTH;
  cx.maxIssues = options?.maxIssues ?? DEFAULT_MAX_ISSUES;
  cx.keepsProto = waives(options, "protoKeys", "keep");
  return cx;
}

/** Reads the whole text, has `use` work on its value, and gives any issues their positions. */
export function withDocument(
  plan: Prepared,
  text: string | Undecodable,
  options: ReadOptions | undefined,
  cx: Context,
  use: (value: unknown, at: Place | undefined) => Outcome,
): Answer {
  const source = new Source(typeof text === "string" ? text : text.text);
  let value: unknown = typeof text === "string" ? REFUSED : new Failed(undefined, [text.issue]);
  if (value === REFUSED) value = parseFor(plan.root, source.text, options, cx.maxDepth);
  const needsPlaces = value === REFUSED || !needsOnlyValue(plan.root);
  if (value === REFUSED) value = readExactly(source, options ?? {});
  const malformed = value instanceof Failed;
  return answer(
    () => (malformed ? value : use(value, needsPlaces ? Place.root(source) : undefined)),
    (settled) =>
      settled instanceof Failed
        ? { value: undefined, issues: locate(settled.issues, source, cx.maxIssues), malformed }
        : accept(settled),
  );
}
