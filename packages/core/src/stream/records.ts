// Feeds a framing from a source, one chunk at a time and only when it asks.
import { clip } from "../base/messages.js";
import type { Result } from "../issues/answer.js";
import type { Issue, Position } from "../issues/issue.js";
import { because } from "../issues/issues.js";
import type { ReadOptions } from "../json/options.js";
import { Decoder, type Piece } from "./decoder.js";
import { type Entry, type Frames, fatalAt, fatalHere, MORE, type ReadRecord } from "./entries.js";
import { Input } from "./input.js";
import { frameLines } from "./lines.js";
import { ignore, type OpenSource, toChunk } from "./sources.js";

/** A way to find the records in a stream. */
export type Framing = (input: Input, read: ReadRecord, options: ReadOptions) => Frames;

/** A record that was refused, or what ended the stream. */
export interface Refusal {
  /** Their positions count from the start of the stream. */
  readonly issues: Issue[];
  readonly text: string;
  readonly start: Position;
  readonly index: number;
  readonly fatal: boolean;
  readonly key: string | undefined;
  /** What the source threw, if that ended the stream. */
  readonly cause?: unknown;
}

/** How a host reads a record, and shapes the results. */
export interface RecordHost<Out> {
  readonly read: ReadRecord;
  accepted(value: unknown, text: string, key: string | undefined): Out;
  refused(refusal: Refusal): Out;
}

/** Makes positions that count from `start` count from the start of the stream. */
function shift(issues: Issue[], start: Position): Issue[] {
  for (const issue of issues) {
    const { offset, line, column } = issue.position as Position;
    issue.position = {
      offset: start.offset + offset,
      line: start.line + line - 1,
      column: line > 1 ? column : start.column + column - 1,
    };
    for (const branch of issue.$branches ?? []) shift(branch, start);
  }
  return issues;
}

/** The caller's own signal is no fault of the stream. */
const isAbort = (error: unknown): boolean => /^(Abort|Timeout)Error$/.test(`${Object(error).name}`);

/** The input of a framing, and where it comes from. */
class Feeder {
  /** What the source threw after it had begun. */
  interruption: { readonly cause: unknown } | undefined;
  private readonly decoder = new Decoder();
  private pieces: Iterator<Piece> | undefined;
  private isSpent = false;

  constructor(
    readonly input: Input,
    private readonly source: OpenSource,
  ) {}

  /** Feeds the input or ends it. Gives an entry if the stream is no text. */
  async more(): Promise<Entry | undefined> {
    const { input } = this;
    for (;;) {
      const piece: Piece | undefined = this.pieces?.next().value;
      if (piece?.refusal) return fatalAt(piece.refusal, input.positionOf(0));
      if (piece) return void input.feed(piece);
      if (this.isSpent) return void input.end(!!this.interruption);
      const { done, value } = await this.nextChunk();
      this.isSpent = !!done;
      this.pieces = done ? this.decoder.flush()[Symbol.iterator]() : this.decoder.pieces(toChunk(value));
    }
  }

  private async nextChunk(): Promise<IteratorResult<unknown>> {
    try {
      const next = await this.source.next();
      // An iterable that is not async may hold promises, as `for await` allows.
      return this.source.isAsync ? next : { ...next, value: await next.value };
    } catch (cause) {
      const hasBegun = !!this.pieces;
      if (!hasBegun || isAbort(cause)) throw cause;
      this.interruption = { cause };
      return { done: true, value: undefined };
    }
  }

  /** The last entry, if the source has failed. */
  failure(): Entry | undefined {
    const { input, interruption } = this;
    if (!interruption) return undefined;
    const reason = clip(`${Object(interruption.cause).message ?? interruption.cause}`, 200);
    input.at = input.view.length;
    return fatalHere(
      because("invalid_json", `The stream is cut short, because its source failed: ${reason}`),
      input,
    );
  }
}

async function* results<Out>(
  source: OpenSource,
  framing: Framing,
  options: ReadOptions,
  host: RecordHost<Out>,
): AsyncGenerator<Out, void, undefined> {
  const feeder = new Feeder(new Input(options.syntax === "jsonc", framing === frameLines), source);
  const frames = framing(feeder.input, host.read, options);
  try {
    for (let index = 0; ; index++) {
      let frame = frames.next().value;
      while (frame === MORE) {
        const refusal = await feeder.more();
        // The loop was left during the wait. What has arrived of a record, such as 12 of 123, is no record.
        if (source.isClosed) return;
        frame = refusal ?? frames.next().value;
      }
      const entry = !frame || frame.fatal ? (feeder.failure() ?? frame) : frame;
      if (!entry) return;
      const { answer, text, fatal, key } = entry;
      const { value, issues }: Result = answer instanceof Promise ? await answer : answer;
      if (!issues.length) {
        yield host.accepted(value, text, key);
        continue;
      }
      const start = entry.start as Position;
      const cause = fatal ? feeder.interruption?.cause : undefined;
      yield host.refused({ issues: shift(issues, start), text, start, index, fatal, key, cause });
      if (fatal) return;
    }
  } finally {
    await source.close().catch(ignore);
  }
}

/** The results for the records of a stream. The source is cancelled if they are left early, or end early. */
export function readRecords<Out>(
  source: OpenSource,
  framing: Framing,
  options: ReadOptions,
  host: RecordHost<Out>,
): AsyncGenerator<Out, void, undefined> {
  const generator = results(source, framing, options, host);
  // A generator doesn't notice that it is left before it has started, or while it waits for a chunk.
  const leaving =
    <Argument, Answer>(leave: (argument: Argument) => Answer) =>
    (argument: Argument): Answer => {
      source.close().catch(ignore);
      return leave.call(generator, argument);
    };
  return Object.assign(generator, { return: leaving(generator.return), throw: leaving(generator.throw) });
}
