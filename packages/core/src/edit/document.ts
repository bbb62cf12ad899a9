// A source that is being edited, and the one writer behind `rewrite` and `edit`.

import type { Context } from "../interpret/context.js";
import { run } from "../interpret/run.js";
import { mustExist } from "../interpret/slot.js";
import type { Answer, Result } from "../issues/answer.js";
import { notJson } from "../issues/issues.js";
import { Failed, type Outcome, toOutcome } from "../issues/outcome.js";
import { skipSpace } from "../json/characters.js";
import { blankComments } from "../json/comments.js";
import { type JsonSource, toText } from "../json/encoding.js";
import { DEFAULT_MAX_BYTES, type ReadOptions, type WriteOptions } from "../json/options.js";
import { Source } from "../json/source.js";
import { writeJson } from "../json/write.js";
import { readingContext, withDocument } from "../operations/document.js";
import { checkOptions } from "../operations/options.js";
import { contextFor, type Prepared } from "../operations/prepare.js";
import { read } from "../operations/read.js";
import { write, writingContext } from "../operations/write.js";
import type { Env } from "../plan/host.js";
import { bytesLike } from "./bytes.js";
import type { Drafts } from "./drafts.js";
import { Origins } from "./origins.js";
import { Probe, UNREADABLE } from "./probe.js";
import { quickMeaning } from "./quick-meaning.js";
import { type Meaning, Reading } from "./reading.js";
import { revise } from "./revise.js";
import { isWrittenAlike, namesThatDiffer, Span } from "./span.js";
import { outcomeOf, perform, resultOf, rethrow, type Steps, settled, thrown } from "./steps.js";
import { Formatter, LINE_END } from "./style.js";
import { type Intercept, UnchangedValues } from "./unchanged.js";

export type EditOptions = (ReadOptions & WriteOptions) | undefined;

/** Text that has been measured, and whose comments are gone, is read with these. */
const PREPARED = { syntax: "json", maxBytes: Number.POSITIVE_INFINITY } as const;

/** What `edit` knows of a new value: the old one, and the drafts that were made of it. */
interface History {
  readonly decoded: unknown;
  readonly drafts: Drafts;
}

/** The inputs that stand for what can't be encoded, and what the source means with their help. */
interface Recorded {
  readonly unchanged: UnchangedValues;
  readonly was: Meaning;
}

export class Document {
  /** The source. If that has only comments, an empty object or array stands beneath them. */
  private text: string;
  /** The text with blanks for its comments. */
  private json: string;
  private readonly isEmpty: boolean;
  /** Set once a value has failed to encode. */
  private intercept: Intercept | undefined;
  /** For `edit`: set if the value of the source has failed to encode. */
  private recorded: Recorded | undefined;

  constructor(
    private readonly plan: Prepared,
    private readonly source: string,
    private readonly options: EditOptions,
    private readonly env: Env,
  ) {
    const hasComments = options?.syntax === "jsonc";
    this.text = source;
    this.json = hasComments ? blankComments(source) : source;
    this.isEmpty = hasComments && skipSpace(this.json, new Source(source).start) === source.length;
    if (this.isEmpty) this.startWith("{}");
  }

  private startWith(root: string): void {
    const { source } = this;
    const lineEnd = LINE_END.exec(source)?.[0] ?? "\n";
    this.text = source + (/[^\r\n\ufeff]$/.test(source.slice(-1)) ? lineEnd : "") + root + lineEnd;
    this.json = blankComments(this.text);
  }

  /** The value of the source, or `Failed`. */
  *decoded(): Steps<Outcome> {
    const outcome = toOutcome(yield* this.read());
    if (!(outcome instanceof Failed) || !this.isEmpty) return outcome;
    this.startWith("[]");
    const asArray = toOutcome(yield* this.read());
    return asArray instanceof Failed ? outcome : asArray;
  }

  read(json: string = this.json): Steps<Result> {
    return resultOf(read(this.plan, json, { ...this.options, ...PREPARED }, this.env));
  }

  /** What the plan would write for a value. */
  *meaningOf(value: unknown): Steps<Meaning> {
    const written = yield* this.written(value);
    return written instanceof Failed ? UNREADABLE : written;
  }

  /** For `edit`: what the value of the source means. Another reading won't do, since a default may be different each time. */
  *meaningOfDecoded(decoded: unknown): Steps<Meaning> {
    const was = yield* this.meaningOf(decoded);
    if (was instanceof Span) return was;
    this.recorded = yield* this.record({ decoded });
    this.recorded.unchanged.forgetFingerprints();
    this.intercept = undefined;
    return was;
  }

  /** The text with `value` in place of its own, which means `was`. Or `Failed`. */
  *replace(was: Meaning, value: unknown, history?: History): Steps<Outcome> {
    const now = yield* this.written(value);
    const outcome = yield* now instanceof Failed
      ? this.replaceAroundUnchanged(value, history)
      : this.revised(was, now, value, history);
    if (outcome instanceof Failed) rethrow(outcome.issues);
    return history && outcome === this.text ? this.source : outcome;
  }

  /** The slower way, for a value that can't be encoded as a whole. The parts that the source has already needn't be. */
  private *replaceAroundUnchanged(value: unknown, history?: History): Steps<Outcome> {
    const { unchanged, was } = this.recorded ?? (yield* this.record());
    this.intercept = unchanged.recall;
    const now = yield* this.written(value);
    if (now instanceof Failed) return now;
    const text = yield* this.revised(was, now, value, history);
    // An input gave its value once. Whether it does so again, and beside the changes, only reading can tell.
    const meaning = yield* this.meaningOfText(text === this.text ? this.json : blankComments(text));
    if (meaning instanceof Span && isWrittenAlike(now, meaning)) return text;
    // `edit` leaves a default missing that is different each time. The source, read once more, shows which those are.
    const again = history && (yield* this.meaningOfText(this.json));
    if (meaning instanceof Span && was instanceof Span && again instanceof Span) {
      const unstable = new Set(namesThatDiffer(was, again));
      if (unstable.size && [...namesThatDiffer(now, meaning)].every((name) => unstable.has(name)))
        return text;
    }
    return notJson(value, "this value so that its schema reads it back; use a codec");
  }

  /** Notes the inputs of the source's values, and encodes with them from now on. */
  private *record(given?: Pick<History, "decoded">): Steps<Recorded> {
    const unchanged = new UnchangedValues(contextFor(this.plan, this.env));
    const { issues, value } = yield* resultOf(this.interpret(unchanged.record));
    this.intercept = unchanged.recall;
    return {
      unchanged,
      was: issues.length ? UNREADABLE : yield* this.meaningOf(given ? given.decoded : value),
    };
  }

  private *meaningOfText(json: string): Steps<Meaning> {
    const { issues, value } = yield* this.read(json);
    return issues.length ? UNREADABLE : yield* this.meaningOf(value);
  }

  private interpret(intercept: Intercept): Answer {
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

  private *revised(was: Meaning, now: Span, value: unknown, history?: History): Steps<string> {
    const { plan, text, options, env } = this;
    // What the source threw is its own fault, and can be mended, unless the new value throws it too.
    if (was === undefined) yield* this.read(now.text);
    const formatter = new Formatter(text, options);
    const probe = new Probe(readingContext(plan, options, env), this.encoding());
    // Generated code knows nothing of the inputs that stand for what can't be encoded.
    const reading = new Reading(
      probe,
      options,
      this.intercept ? undefined : (node, span) => quickMeaning(plan, node, span, options, env),
    );
    const old = Span.of(this.json);
    const origins =
      history && new Origins(history.drafts, reading, history.decoded, { span: old, node: plan.root });
    const revised = yield* revise(
      { formatter, reading, origins, keepsStripped: true },
      {
        node: plan.root,
        old,
        was: was ?? UNREADABLE,
        now,
        value: origins && value,
        style: formatter.styleOf(old),
      },
    );
    return revised === undefined ? text : text.slice(0, old.start) + revised + text.slice(old.end);
  }
}

/** Has `work` make the new text of `input`, and gives that as a string for a string, and as bytes for bytes. */
export function withSource(
  plan: Prepared,
  input: JsonSource,
  options: EditOptions,
  env: Env,
  work: (document: Document) => Steps<Outcome>,
): Answer {
  if (options) checkOptions(options);
  const text = toText(input, options?.maxBytes ?? DEFAULT_MAX_BYTES);
  if (typeof text !== "string") return read(plan, input, options, env);
  function* steps(document: Document): Steps<Outcome> {
    const result = yield* work(document);
    return typeof input === "string" || result instanceof Failed
      ? result
      : bytesLike(input, result as string);
  }
  return perform(steps(new Document(plan, text, options, env)));
}
