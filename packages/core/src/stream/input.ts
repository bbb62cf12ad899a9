// A window on the text of a stream. It is fed only when framing has used it up, and it keeps nothing
// of what has passed but a little context and the text that it was asked to hold.
import type { Position } from "../issues/issue.js";
import { BYTE_ORDER_MARK, excerpt } from "../json/characters.js";
import { LineCounter } from "../json/source.js";
import { CommentBlanker } from "./comments.js";
import type { Piece } from "./decoder.js";

/** How much of the text around an error is shown with it. */
const CONTEXT = 48;

/** Some text of the stream, and where it starts. */
export interface Excerpt {
  readonly text: string;
  readonly start: Position;
}

export class Input {
  /** The text in the window, with blanks for its comments. */
  view = "";
  /** The index of the next character. */
  at = 0;
  ended = false;
  /** It ended because its source failed, so whatever was under way is incomplete. */
  failed = false;
  /** The first invalid bytes that no failure has reported. */
  damage: { readonly detail: string; readonly position: Position } | undefined;

  private text = "";
  /** The offset in the stream of the window's start. */
  private base = 0;
  private readonly linesBeforeBase = new LineCounter();
  private readonly counter = new LineCounter();
  private readonly comments: CommentBlanker | undefined;

  /** The index from which text is held, or -1. What has left the window is in `held`. */
  private mark = -1;
  private held = "";
  private heldStart: Position | undefined;
  /** How much more text may be held. */
  private room = 0;
  /** Where the text started that was taken last. */
  private takenFrom = 0;

  constructor(hasComments: boolean, byLine: boolean) {
    this.comments = hasComments ? new CommentBlanker(byLine) : undefined;
  }

  /** The offset in the stream of the next character. */
  get offset(): number {
    return this.base + this.at;
  }

  get endedInComment(): boolean {
    return this.ended && !!this.comments?.inBlock;
  }

  feed({ text, damage }: Piece): void {
    const isFirst = !this.base && !this.text;
    if (this.at > CONTEXT) this.drop(this.at - CONTEXT);
    const pieceStart = this.text.length;
    // Unlike `+`, this gives a flat string, which is quicker to read.
    this.text = [this.text, text].join("");
    this.view = this.comments ? [this.view, this.comments.push(text)].join("") : this.text;
    if (isFirst && text.charCodeAt(0) === BYTE_ORDER_MARK) {
      this.at = this.linesBeforeBase.lineStart = this.counter.lineStart = 1;
    }
    if (damage) this.damage ??= { detail: damage, position: this.positionOf(pieceStart) };
  }

  end(failed: boolean): void {
    this.failed = failed;
    this.ended = true;
    this.view += this.comments?.flush() ?? "";
  }

  private drop(length: number): void {
    if (this.mark >= 0 && this.mark < length) {
      this.heldStart ??= this.positionOf(this.mark);
      this.room -= length - this.mark;
      this.held = this.room < 0 ? "" : this.held + this.text.slice(this.mark, length);
    }
    if (this.mark >= 0) this.mark = Math.max(0, this.mark - length);
    this.linesBeforeBase.advance(this.text, length, this.base);
    this.linesBeforeBase.at = 0;
    Object.assign(this.counter, this.linesBeforeBase);
    this.base += length;
    this.at -= length;
    this.text = this.text.slice(length);
    this.view = this.view.slice(length);
  }

  positionOf(index: number): Position {
    if (index < this.counter.at) Object.assign(this.counter, this.linesBeforeBase);
    return this.counter.advance(this.text, index, this.base);
  }

  /** Holds the text from here on, unless it proves longer than `limit`. */
  hold(limit: number): void {
    this.mark = this.at;
    this.heldStart = undefined;
    this.room = limit;
  }

  /** Where the held text starts. After `take` it is still known, until the next `hold` or `feed`. */
  start(): Position {
    return this.heldStart ?? this.positionOf(this.mark < 0 ? this.takenFrom : this.mark);
  }

  /** Stops holding, and returns the held text as far as `end`, or nothing if it was too long. It doesn't keep the window alive. */
  take(end: number = this.at): string | undefined {
    const { held, mark } = this;
    this.takenFrom = mark;
    this.mark = -1;
    this.held = "";
    return end - mark > this.room ? undefined : held + excerpt(this.text, mark, end);
  }

  /** The text on both sides of the next character, and `length` more. */
  context(length = 0): Excerpt {
    const from = Math.max(0, this.at - CONTEXT);
    return { text: excerpt(this.text, from, this.reach(length)), start: this.positionOf(from) };
  }

  /** The index at which the context ends, for an error that is `length` characters ahead. */
  reach(length: number): number {
    return Math.min(this.text.length, this.at + length + CONTEXT);
  }
}
