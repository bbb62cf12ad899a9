// The plain reader for RFC 8259, which decides what a text means and what is wrong with it.
// It knows nothing of plans, and keeps its own stack, so that no `maxDepth` can overflow the engine's.

import { show } from "../base/messages.js";
import { type Members, setOwn } from "../base/values.js";
import type { Issue } from "../issues/issue.js";
import { because, protoKey, tooDeepIssue, tooLongNumber } from "../issues/issues.js";
import { Failed, type Outcome } from "../issues/outcome.js";
import {
  BACKSLASH,
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  excerpt,
  isDigit,
  MINUS,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
  SPACE,
  skipSpace,
} from "./characters.js";
import { diagnose, type Wanted } from "./diagnose.js";
import {
  DEFAULT_MAX_DEPTH,
  DEFAULT_MAX_ISSUES,
  MAX_NUMBER_LENGTH,
  type ReadOptions,
  waives,
} from "./options.js";
import type { Source } from "./source.js";

const WORDS = [true, false, null] as const;

/** Thrown to leave the reader once its issues say why. */
const STOP = /* @__PURE__ */ Symbol();

/** Reads values. Each issue has an `$offset` into the text. */
export class Reader {
  readonly issues: Issue[] = [];
  private readonly text: string;
  private readonly open: (Members | unknown[])[] = [];
  private readonly path: PropertyKey[] = [];
  private readonly start: number;

  constructor(
    private readonly source: Source,
    private readonly options: ReadOptions,
    /** The offset of the next character. */
    public at: number,
  ) {
    this.text = source.text;
    this.start = at;
    source.rounds = waives(options, "unsafeIntegers", "round");
  }

  /** Reads one value. Unless `more` may follow, only blanks may be left. */
  read(more = false): Outcome {
    try {
      const value = this.value();
      this.next();
      if (!more && this.at < this.text.length) this.unexpected("the end of the text");
      if (!this.issues.length) return value;
    } catch (thrown) {
      if (thrown !== STOP) throw thrown;
    }
    return new Failed(undefined, this.issues);
  }

  private report(issue: Issue, offset: number): void {
    this.issues.push({ ...issue, path: [...this.path], $offset: offset });
    if (this.issues.length > (this.options.maxIssues ?? DEFAULT_MAX_ISSUES)) throw STOP;
  }

  private refuse(detail: string, offset: number): never {
    this.report(because("invalid_json", detail), offset);
    throw STOP;
  }

  private unexpected(wanted: Wanted): never {
    return this.refuse(diagnose(this.text, this.start, this.at, wanted), this.at);
  }

  /** Moves to the next character that is not white space, and returns its code. */
  private next(): number {
    this.at = skipSpace(this.text, this.at);
    return this.text.charCodeAt(this.at);
  }

  private value(): unknown {
    const { open, path } = this;
    const maxDepth = this.options.maxDepth ?? DEFAULT_MAX_DEPTH;
    for (;;) {
      const code = this.next();
      let value: unknown;
      if (code === OPEN_OBJECT || code === OPEN_ARRAY) {
        if (open.length >= maxDepth) {
          this.report(tooDeepIssue(maxDepth), this.at);
          throw STOP;
        }
        this.at++;
        const container = code === OPEN_ARRAY ? [] : {};
        if (this.next() !== (code === OPEN_ARRAY ? CLOSE_ARRAY : CLOSE_OBJECT)) {
          open.push(container);
          this.enter(container);
          continue;
        }
        this.at++;
        value = container;
      } else {
        value = this.scalar(code);
      }
      // Hand the value to its container, and close every container that ends here.
      for (;;) {
        const container = open[open.length - 1];
        if (!container) return value;
        const isArray = Array.isArray(container);
        const key = path.pop() as PropertyKey;
        if (isArray) container.push(value);
        else setOwn(container, key, value);
        const following = this.next();
        if (following !== COMMA && following !== (isArray ? CLOSE_ARRAY : CLOSE_OBJECT)) {
          this.unexpected(isArray ? '"," or "]"' : '"," or "}"');
        }
        this.at++;
        if (following === COMMA) {
          this.enter(container);
          break;
        }
        value = open.pop();
      }
    }
  }

  /** Moves to the value of the container's next entry. */
  private enter(container: Members | unknown[]): void {
    if (Array.isArray(container)) {
      this.path.push(container.length);
      return;
    }
    if (this.next() !== QUOTE) this.unexpected("a name in double quotes");
    const offset = this.at;
    const name = this.string();
    this.path.push(name);
    if (name === "__proto__" && !waives(this.options, "protoKeys", "keep")) this.report(protoKey(), offset);
    else if (Object.hasOwn(container, name) && !waives(this.options, "duplicateKeys", "last")) {
      this.report(because("duplicate_key", `The name ${show(name)} appears twice in one object`), offset);
    }
    if (this.next() !== COLON) this.unexpected('":"');
    this.at++;
  }

  private scalar(code: number): unknown {
    if (code === QUOTE) return this.string();
    if (isDigit(code) || (code === MINUS && this.text[this.at + 1] !== "I")) return this.number();
    for (const word of WORDS) {
      const spelled = `${word}`;
      if (this.text.startsWith(spelled, this.at)) {
        this.at += spelled.length;
        return word;
      }
    }
    return this.unexpected("a value");
  }

  private string(): string {
    const { text, at: start } = this;
    let escaped = false;
    let at = start + 1;
    for (let code = text.charCodeAt(at); code !== QUOTE; code = text.charCodeAt(++at)) {
      if (code === BACKSLASH) {
        const sequence = text.slice(at + 1, at + 6);
        // An escape that the end of the text interrupts is reported as that.
        if (!/^(["\\/bfnrt]|u[\da-fA-F]{4}|(u[\da-fA-F]{0,3})?$)/.test(sequence)) {
          this.refuse("Invalid escape in a string; a backslash itself is written \\\\", at);
        }
        escaped = true;
        at++;
      } else if (!(code >= SPACE)) {
        if (at >= text.length) this.refuse("The text is cut short inside a string", text.length);
        this.refuse(
          `A string has the control character ${show(text[at])} unescaped, or lacks its closing quote`,
          at,
        );
      }
    }
    this.at = at + 1;
    return escaped ? JSON.parse(text.slice(start, at + 1)) : excerpt(text, start + 1, at);
  }

  private digits(): void {
    const { text, at: first } = this;
    let at = first;
    while (isDigit(text.charCodeAt(at))) at++;
    this.at = at;
    if (at === first)
      this.refuse(
        at < text.length ? "Expected a digit in this number" : "The text is cut short inside a number",
        at,
      );
  }

  private number(): number | bigint {
    const { text, source, at: start } = this;
    if (text.charCodeAt(start) === MINUS) this.at++;
    const first = this.at;
    this.digits();
    const integerEnd = this.at;
    if (text[first] === "0" && integerEnd > first + 1)
      this.refuse("A number can't have a leading zero", start);
    if (text[this.at] === ".") {
      this.at++;
      this.digits();
    }
    if (text[this.at] === "e" || text[this.at] === "E") {
      this.at += text[this.at + 1] === "+" || text[this.at + 1] === "-" ? 2 : 1;
      this.digits();
    }
    if (this.at - start > MAX_NUMBER_LENGTH) {
      this.report(tooLongNumber(MAX_NUMBER_LENGTH), start);
      return 0;
    }
    const literal = text.slice(start, this.at);
    const number = Number(literal);
    if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
    const isUnsafe = !source.rounds && `${number}` !== literal;
    if (this.at === integerEnd && (isUnsafe || waives(this.options, "unsafeIntegers", "bigint")))
      return BigInt(literal);
    source.overflows ||= !Number.isFinite(number);
    return number;
  }
}

/** Reads the document that starts at `start`. An unsafe integer literal becomes a bigint, unless it is to be rounded. */
export const readExactly = (source: Source, options: ReadOptions, start: number = source.start): Outcome =>
  new Reader(source, options, start).read();
