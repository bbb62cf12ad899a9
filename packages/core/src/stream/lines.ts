// Frames JSON Lines. Only the first lines can end the stream, by showing that it is something else.
import { skipSpace } from "../json/characters.js";
import type { ReadOptions } from "../json/options.js";
import {
  endInComment,
  type Frames,
  MORE,
  maxBytesOf,
  type ReadRecord,
  takeDamage,
  takeRecord,
} from "./entries.js";
import { FirstLines } from "./first-lines.js";
import type { Input } from "./input.js";

/** Finds line ends, and doesn't search the same window twice for a kind that it lacks. */
class LineEnds {
  private feed = -1;
  private carriageReturn = -1;

  /** The end of the line at `from`, or else of the window. */
  after(view: string, from: number): number {
    if (this.feed < from) this.feed = view.indexOf("\n", from) >>> 0;
    if (this.carriageReturn < from) this.carriageReturn = view.indexOf("\r", from) >>> 0;
    return Math.min(this.feed, this.carriageReturn, view.length);
  }
}

/** One entry for each line that is not blank. */
export function* frameLines(input: Input, read: ReadRecord, options: ReadOptions): Frames {
  const firstLines = new FirstLines();
  const limit = maxBytesOf(options);
  let ends = new LineEnds();
  for (;;) {
    input.at = skipSpace(input.view, input.at);
    const damagedComment = input.damage && takeDamage(input, false);
    if (damagedComment) yield* [...firstLines.release(), damagedComment];
    if (input.at === input.view.length) {
      if (input.ended) break;
      yield MORE;
      ends = new LineEnds();
      continue;
    }
    const opener = input.view[input.at];
    input.hold(limit);
    input.at = ends.after(input.view, input.at);
    while (input.at === input.view.length && !input.ended) {
      yield MORE;
      ends = new LineEnds();
      input.at = ends.after(input.view, input.at);
    }
    if (input.failed && input.at === input.view.length) break;
    const entry = takeRecord(input, read, options);
    if (firstLines.isOver) yield entry;
    else yield* firstLines.add(entry.start ? entry : { ...entry, start: input.start() }, opener);
  }
  yield* firstLines.release();
  if (input.endedInComment && !input.failed) yield endInComment(input);
}
