// Reads the value that a walker has come to as one record, and says what is wrong where it has stopped.
import { because, tooDeepIssue } from "../issues/issues.js";
import { DEFAULT_MAX_DEPTH, MAX_NUMBER_LENGTH, type ReadOptions } from "../json/options.js";
import { matchEnd } from "../json/source.js";
import { Boundaries } from "./boundaries.js";
import {
  type Entry,
  type Frames,
  failure,
  fatalHere,
  MORE,
  maxBytesOf,
  type ReadRecord,
  syntaxIssue,
  takeRecord,
} from "./entries.js";
import type { Input } from "./input.js";
import { Walker } from "./walker.js";

/** A record that is too deep is refused and passed. Past this depth, even passing it takes too much memory. */
const DEEPEST_PASSED = 0x10_0000;

/** A token that may go on in the next chunk. The message for `Na` is not that for `NaN`. */
const UNFINISHED = /(?:[\w$.+-]{1,40}|[/`\ufffd]{1,2}|\\\w{0,4}|[\ud800-\udbff])$/y;

const SECOND_DOCUMENT = /^(?:[[{"\d-]|true|false|null)/;

/** Stands before each document of a JSON text sequence (RFC 7464). */
export const RECORD_SEPARATOR = "\x1e";

export class ValueReader {
  readonly walker: Walker;
  /** Whether the value follows a record separator. */
  isInSequence = false;

  constructor(
    private readonly input: Input,
    private readonly read: ReadRecord,
    private readonly options: ReadOptions,
    private readonly boundaries: Boundaries = new Boundaries(false),
  ) {
    this.walker = new Walker(input, options.syntax === "jsonc");
  }

  /** An array or an object that ends in this window, and is JSON. */
  readQuickly(): Entry | undefined {
    const { input, boundaries } = this;
    if (input.damage) return undefined;
    const guess = boundaries.guess(input.view, input.at);
    if (guess >= 0) {
      const entry = this.upTo(guess, true);
      if (entry) return entry;
      boundaries.stopGuessing();
    }
    return this.upTo(boundaries.match(input.view, input.at), false);
  }

  private upTo(end: number, isGuess: boolean): Entry | undefined {
    const { input, options } = this;
    const { at } = input;
    if (end < 0 || end - at > maxBytesOf(options)) return undefined;
    input.hold(end - at);
    input.at = end;
    const entry = takeRecord(input, this.read, options);
    const isMalformed = !(entry.answer instanceof Promise) && entry.answer.malformed;
    if (isMalformed && (isGuess || syntaxIssue(entry.text, options))) {
      input.at = at;
      return undefined;
    }
    this.walker.pass(end);
    return entry;
  }

  /** Any value, however long it is. */
  *readByWalking(): Frames<Entry> {
    const { input, walker, options } = this;
    const depth = walker.open.length;
    const maxDepth = options.maxDepth ?? DEFAULT_MAX_DEPTH;
    input.hold(maxBytesOf(options));
    for (;;) {
      const step = walker.next();
      if (step === "after value" && walker.open.length === depth)
        return takeRecord(input, this.read, options);
      if (step === "broken") return yield* this.explainStop(true);
      if (walker.open.length > maxDepth + DEEPEST_PASSED) return fatalHere(tooDeepIssue(maxDepth), input);
      if (step === "more") yield MORE;
    }
  }

  /** Has the reader say what is wrong at the place where the walker stopped. */
  *explainStop(inRecord: boolean): Frames<Entry> {
    const { input, walker } = this;
    while (!input.ended && matchEnd(UNFINISHED, input.view, input.at) >= 0) yield MORE;
    const before = walker.equivalentPrefix();
    const next = input.view.slice(input.at, input.at + 2 * MAX_NUMBER_LENGTH);
    // In a sequence, a separator ends the document, however far that has come.
    const rest = this.isInSequence ? (next.split(RECORD_SEPARATOR)[0] as string) : next;
    const found = syntaxIssue(before + rest, this.options);
    // Only the source's failure shows that `12` is not all of a number.
    if (!found) return fatalHere(because("invalid_json", "The text is cut short"), input);
    const ahead = Math.max(0, (found.$offset as number) - before.length);
    const record = inRecord ? input.take(input.reach(ahead)) : undefined;
    const part = record ? { text: record, start: input.start() } : input.context(ahead);
    const offset = input.offset + ahead - part.start.offset;
    let issue = because("invalid_json", found.$detail as string);
    if (input.damage?.position.offset === input.offset + ahead) {
      issue = because("invalid_encoding", input.damage.detail);
    } else if (before === "0 " && SECOND_DOCUMENT.test(rest)) {
      issue.$detail = "A second document follows the first; if this is JSON Lines, read it with readLines";
    }
    return failure(issue, part, offset, true);
  }
}
