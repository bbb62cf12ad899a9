// A source that is being edited, and the one writer behind `rewrite` and `edit`.

import type { Context } from "../interpret/context.js";
import { run } from "../interpret/run.js";
import { mustExist } from "../interpret/slot.js";
import type { Answer, Result } from "../issues/answer.js";
import { notJson } from "../issues/issues.js";
import { Failed, type Outcome } from "../issues/outcome.js";
import { blankComments } from "../json/comments.js";
import type { ReadOptions, WriteOptions } from "../json/options.js";
import { writeJson } from "../json/write.js";
import { readingContext, withDocument } from "../operations/document.js";
import type { Prepared } from "../operations/prepare.js";
import { read } from "../operations/read.js";
import { write, writingContext } from "../operations/write.js";
import type { Env } from "../plan/host.js";
import { Probe, UNREADABLE } from "./probe.js";
import { type Meaning, Reading } from "./reading.js";
import { revise } from "./revise.js";
import { isWrittenAlike, Span } from "./span.js";
import { outcomeOf, resultOf, rethrow, type Steps, settled, thrown } from "./steps.js";
import { Page } from "./style.js";
import { UnchangedValues } from "./unchanged.js";

export type EditOptions = (ReadOptions & WriteOptions) | undefined;

/** Text that has been measured, and whose comments are gone, is read with these. */
const PREPARED = { syntax: "json", maxBytes: Number.POSITIVE_INFINITY } as const;

export class Document {
  /** The text with blanks for its comments. */
  private readonly json: string;
  /** Set once a value has failed to encode. */
  private intercept: Context["intercept"];

  constructor(
    private readonly plan: Prepared,
    readonly text: string,
    private readonly options: EditOptions,
    private readonly env: Env,
  ) {
    this.json = options?.syntax === "jsonc" ? blankComments(text) : text;
  }

  read(json: string = this.json): Steps<Result> {
    return resultOf(read(this.plan, json, { ...this.options, ...PREPARED }, this.env));
  }

  /** What the plan would write for a value. */
  *meaningOf(value: unknown): Steps<Meaning> {
    const written = yield* this.written(value);
    return written instanceof Failed ? UNREADABLE : written;
  }

  /** The text with `value` in place of its own, which means `was`. Or `Failed`. */
  *replace(was: Meaning, value: unknown): Steps<Outcome> {
    const now = yield* this.written(value);
    if (!(now instanceof Failed)) return yield* this.revised(was, now);
    const outcome = yield* this.replaceAroundUnchanged(value);
    if (outcome instanceof Failed) rethrow(outcome.issues);
    return outcome;
  }

  /** The slower way, for a value that can't be encoded as a whole. The parts that the source has already needn't be. */
  private *replaceAroundUnchanged(value: unknown): Steps<Outcome> {
    const unchanged = new UnchangedValues();
    const before = yield* resultOf(this.interpret(unchanged.record));
    this.intercept = unchanged.recall;
    const now = yield* this.written(value);
    if (now instanceof Failed) return now;
    const text = yield* this.revised(
      before.issues.length ? UNREADABLE : yield* this.meaningOf(before.value),
      now,
    );
    // An input gave its value once. Whether it does so again, and beside the changes, only reading can tell.
    const after = yield* this.read(text === this.text ? this.json : blankComments(text));
    const meaning = after.issues.length ? undefined : yield* this.meaningOf(after.value);
    return meaning instanceof Span && isWrittenAlike(now, meaning)
      ? text
      : notJson(value, "this value so that its schema reads it back; use a codec");
  }

  private interpret(intercept: Context["intercept"]): Answer {
    const { plan, options } = this;
    const cx = readingContext(plan, options, this.env).with({ intercept });
    return withDocument(plan, this.json, options, cx, (data, at) => run(plan.root, data, cx, 0, at));
  }

  private encoding(): Context {
    const { plan, options, env, intercept } = this;
    return writingContext(plan, { maxDepth: options?.maxDepth }, env).with({ intercept });
  }

  /** What a callback throws is among the issues. */
  private *written(value: unknown): Steps<Span | Failed> {
    const { plan, options, env } = this;
    if (this.intercept) {
      const cx = this.encoding();
      const data = yield* settled(mustExist(run(plan.root, value, cx, 0)));
      return data instanceof Failed ? data : Span.of(writeJson(data, "", cx.writing?.order));
    }
    try {
      const text = yield* outcomeOf(write(plan, value, { maxDepth: options?.maxDepth }, env));
      return text instanceof Failed ? text : Span.of(text as string);
    } catch (error) {
      return thrown(error);
    }
  }

  private *revised(was: Meaning, now: Span): Steps<string> {
    const { plan, text, options, env } = this;
    // What the source threw is its own fault, and can be mended, unless the new value throws it too.
    if (was === undefined) yield* this.read(now.text);
    const page = new Page(text, options);
    const reading = new Reading(new Probe(readingContext(plan, options, env), this.encoding()), options);
    const old = Span.of(this.json);
    const revised = yield* revise(
      { page, reading, keepsStripped: true },
      { node: plan.root, old, was: was ?? UNREADABLE, now, style: page.styleOf(old) },
    );
    return revised === undefined ? text : text.slice(0, old.start) + revised + text.slice(old.end);
  }
}
