// Follows the syntax of one JSON document of any size, and can pause between any two characters.
// Like the scanner it only says "fine" or "not fine"; the reader says why.
import {
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
  skipSpace,
} from "../json/characters.js";
import { MAX_NUMBER_LENGTH } from "../json/options.js";
import { matchEnd } from "../json/source.js";
import type { Input } from "./input.js";

/** What the walker has come to. */
export type Step =
  | "before value"
  | "after value"
  | "before name"
  | "after name"
  /** It is in a number that is too long, and will skip the rest unchecked. */
  | "long number"
  /** The window is used up. */
  | "more"
  /** It stands at a token that can't be there, or at the end of a text that is cut short. */
  | "broken"
  | "done";

type State = "first entry" | "next entry" | "colon" | "value" | "token" | "string" | "long number" | "comma";

// biome-ignore lint/suspicious/noControlCharactersInRegex: a JSON string can't hold them
const STRING_BODY = /[^"\\\0-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\0-\x1f]*)*/y;
const UNFINISHED_ESCAPE = /(?:\\(?:u[\da-fA-F]{0,3})?)?$/y;
const WORD = /[\w.+-]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

export class Walker {
  /** The closing bracket of each open container. */
  readonly open: number[] = [];
  private state: State = "value";
  private inName = false;

  constructor(
    private readonly input: Input,
    private readonly trailingCommas: boolean,
  ) {}

  next(): Step {
    for (;;) {
      const step = this.advance();
      if (step) return step;
    }
  }

  /** After "before value": the caller has dealt with the value, which ends at `end`. */
  pass(end: number): void {
    this.input.at = end;
    this.state = "comma";
  }

  /** A short text that puts the reader in the state of the walker, so that it can word the error: `[0,` after a comma in an array. */
  equivalentPrefix(): string {
    const { state } = this;
    const closer = this.open.at(-1);
    if (state === "string") return '"';
    if (state === "colon") return '{""';
    if (state === "first entry") return closer === CLOSE_ARRAY ? "[" : "{";
    const beforeValue = closer === CLOSE_ARRAY ? "[" : closer ? '{"":' : "";
    return state === "comma" ? `${beforeValue}0 ` : state === "next entry" ? `${beforeValue}0,` : beforeValue;
  }

  private advance(): Step | undefined {
    const { input, state } = this;
    if (state === "string") return this.string();
    if (state === "long number") return this.longNumber();
    input.at = skipSpace(input.view, input.at);
    if (input.at === input.view.length) {
      return input.ended && state === "comma" && !this.open.length ? "done" : this.outOfText();
    }
    const code = input.view.charCodeAt(input.at);
    const closer = this.open[this.open.length - 1];
    switch (state) {
      case "token":
        return this.token(code);
      case "value":
        this.state = "token";
        return "before value";
      case "colon":
        return code === COLON ? this.consume("value") : "broken";
      case "comma":
        if (code === closer) return this.close();
        return code === COMMA && closer ? this.consume("next entry") : "broken";
      default:
        return this.entry(code, closer);
    }
  }

  private outOfText(): Step {
    return this.input.ended ? "broken" : "more";
  }

  private consume(next: State): undefined {
    this.input.at++;
    this.state = next;
  }

  private close(): Step {
    this.open.pop();
    this.consume("comma");
    return "after value";
  }

  private entry(code: number, closer: number | undefined): Step {
    if (code === closer) return this.state === "first entry" || this.trailingCommas ? this.close() : "broken";
    this.inName = closer === CLOSE_OBJECT;
    if (this.inName ? code !== QUOTE : code === CLOSE_OBJECT) return "broken";
    this.state = "token";
    return this.inName ? "before name" : "before value";
  }

  private token(code: number): Step | undefined {
    if (code === QUOTE) return this.consume("string");
    if (code === OPEN_ARRAY || code === OPEN_OBJECT) {
      this.open.push(code === OPEN_ARRAY ? CLOSE_ARRAY : CLOSE_OBJECT);
      return this.consume("first entry");
    }
    const { view, at, ended, failed } = this.input;
    const end = matchEnd(WORD, view, at);
    const valid = matchEnd(LITERAL, view, at);
    if (valid - at > MAX_NUMBER_LENGTH) {
      this.state = "long number";
      return "long number";
    }
    const mayGoOn = end === view.length && end - at <= MAX_NUMBER_LENGTH + 2;
    // A number at the end of the text may have lost digits, unless it is the whole document.
    if (mayGoOn && (!ended || failed || this.open.length)) return this.outOfText();
    if (valid !== end) return "broken";
    this.pass(end);
    return "after value";
  }

  private longNumber(): Step {
    const { input } = this;
    input.at = matchEnd(WORD, input.view, input.at);
    if (input.at === input.view.length && !input.ended) return "more";
    this.state = "comma";
    return "after value";
  }

  private string(): Step {
    const { input, inName } = this;
    input.at = matchEnd(STRING_BODY, input.view, input.at);
    if (input.view.charCodeAt(input.at) !== QUOTE) {
      return matchEnd(UNFINISHED_ESCAPE, input.view, input.at) < 0 ? "broken" : this.outOfText();
    }
    this.inName = false;
    this.consume(inName ? "colon" : "comma");
    return inName ? "after name" : "after value";
  }
}
