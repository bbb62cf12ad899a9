// The scanner: quick steps over JSON text, for generated code. They say only whether the text is fine. Where it
// isn't, the `Reader` finds out why.
//
// They read the byte view of the text, four bytes (a "word") at a time. Zeros follow its end, which stop every loop.
// A function named `skip…` takes an offset, and returns the offset past what it has checked, or -1.
import type { Issue } from "../issues/issue.js";
import { fillByClamping, fillByEncoding, isWide, SLACK } from "./byte-view.js";
import {
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  DOT,
  isDigit,
  isExponent,
  isSpace,
  LETTER_E,
  MINUS,
  OPEN_ARRAY,
  OPEN_OBJECT,
  PLUS,
  QUOTE,
  SPACE,
  ZERO,
} from "./characters.js";
import { skipEscape } from "./escapes.js";
import { MAX_NUMBER_LENGTH, type ReadOptions } from "./options.js";
import { bufferOn, type NodeBuffer, resetScratch, scratch } from "./scratch.js";
import type { Source } from "./source.js";

/** The longest text for the scanner that is kept between calls. */
const KEPT_CAPACITY = 0x2_0000;
/** New memory is slow to touch, so up to this length a scanner is kept until the next full collection. */
const WEAKLY_KEPT = 0x40_0000;
/** A bucket with more names than this means that they were chosen to collide. Then the `Reader` deals with the text, in linear time. */
const MAX_CHAIN = 64;

// The first four bytes of each word, little-endian.
export const TRUE = 0x65757274;
const FALS = 0x736c6166;
export const NULL = 0x6c6c756e;

const FOUR_SPACES = 0x20202020;
const HIGH_BITS = 0x80808080 | 0;

const kept: { small?: Scanner; large?: WeakRef<Scanner> } = {};

/** The issues of the one wrong container, which starts at `at`. So far their paths start inside `depth` containers: see recover.ts. */
export interface Fault {
  readonly issues: Issue[];
  readonly at: number;
  depth: number;
}

export class Scanner {
  text = "";
  isWide = false;
  /** The id under which the scratch buffer knows this text. */
  textId = 0;
  readonly bytes: Uint8Array;
  readonly words: DataView;
  /** The offset past the value that a `scan…` function has just returned. */
  end = 0;
  /** Where the name starts that `nextMember` has just passed. */
  nameStart = 0;
  /** A copy of the text from `windowStart` on, and how much more may be copied: see `sharedExcerpt`. */
  window = "";
  windowStart = 0;
  allowance = 0;
  /** Counts what needs the `Reader`: numbers that may be unsafe, names with an escape, and names whose hashes collide. */
  risks = 0;
  maxDepth = 0;
  options: ReadOptions | undefined = undefined;
  /** Made when the reader or the interpreter is first needed. */
  source: Source | undefined = undefined;
  fault: Fault | undefined = undefined;
  // Repeated names are found in a hash table that is also a stack. Each name of an open object takes three places
  // in `names`: its hash, its offset, and the previous entry of its bucket (0 for none). An object's own names are
  // those from its `base` on, which is what `top` was when the object opened.
  top = 3;
  readonly names: number[] = [0, 0, 0];
  readonly buckets: Int32Array;
  private readonly buffer: NodeBuffer | undefined;
  private readonly clamping: Uint8ClampedArray;

  private constructor(capacity: number) {
    this.bytes = new Uint8Array(capacity + SLACK);
    this.words = new DataView(this.bytes.buffer);
    this.buffer = scratch && bufferOn(this.bytes.buffer);
    this.clamping = new Uint8ClampedArray(this.bytes.buffer);
    this.buckets = new Int32Array(2 ** Math.ceil(Math.log2(capacity / 32)));
  }

  /** A scanner for `text`. A kept one is reused unless it is busy, as when a callback reads another text. */
  static over(text: string): Scanner {
    const { length } = text;
    let scanner = length <= KEPT_CAPACITY ? kept.small : kept.large?.deref();
    if (!scanner || scanner.text || length + SLACK > scanner.bytes.length) {
      scanner = new Scanner(Math.max(length, KEPT_CAPACITY));
      if (length <= KEPT_CAPACITY) kept.small = scanner;
      else if (length <= WEAKLY_KEPT) kept.large = new WeakRef(scanner);
    }
    scanner.textId = resetScratch();
    scanner.isWide = isWide(text);
    if (!scanner.buffer) fillByEncoding(text, scanner.bytes);
    else if (scanner.isWide) fillByClamping(text, scanner.clamping);
    else scanner.buffer.write(text, 0, "latin1");
    scanner.words.setFloat64(length, 0);
    scanner.text = text;
    scanner.risks = scanner.allowance = 0;
    return scanner;
  }

  release(): void {
    forgetNames(this, 3);
    this.text = this.window = "";
    this.source = this.fault = this.options = undefined;
  }
}

export function skipBlanks(bytes: Uint8Array, words: DataView, from: number): number {
  let at = from;
  while (isSpace(bytes[at] as number)) {
    at++;
    while (words.getInt32(at, true) === FOUR_SPACES) at += 4;
  }
  return at;
}

/** Sets the top bit of each byte that is a "stop": a quote, a backslash or a control character. Only the first is certain. */
export const stopsIn = (word: number): number =>
  (((word ^ 0x02020202) - 0x21212121) | 0 | (((word ^ 0x5c5c5c5c) - 0x01010101) | 0)) & ~word & HIGH_BITS;

/** The index, 0 to 3, of the first byte that `stopsIn` has marked. */
export const firstStop = (stops: number): number => (31 - Math.clz32(stops & -stops)) >> 3;

/** The next quote, backslash or control character. */
export function nextStop(words: DataView, from: number): number {
  let at = from;
  let stops = stopsIn(words.getInt32(at, true));
  while (stops === 0) {
    at += 4;
    stops = stopsIn(words.getInt32(at, true));
  }
  return at + firstStop(stops);
}

/** `from` is at the opening quote. */
export function skipString({ bytes, words }: Scanner, from: number): number {
  for (let at = from + 1; at >= 0; at = skipEscape(bytes, at)) {
    at = nextStop(words, at);
    if (bytes[at] === QUOTE) return at + 1;
  }
  return -1;
}

function skipDigits(bytes: Uint8Array, from: number): number {
  let at = from;
  while (isDigit(bytes[at] as number)) at++;
  return at > from ? at : -1;
}

/** A number with over 15 digits before its point, or over 2 in its exponent, adds to `risks`. */
export function skipNumber(scanner: Scanner, from: number): number {
  const { bytes } = scanner;
  const first = bytes[from] === MINUS ? from + 1 : from;
  let at = bytes[first] === ZERO ? first + 1 : skipDigits(bytes, first);
  if (at - first > 15) scanner.risks++;
  if (at >= 0 && bytes[at] === DOT) at = skipDigits(bytes, at + 1);
  if (at >= 0 && isExponent(bytes[at] as number)) {
    const digits = bytes[at + 1] === PLUS || bytes[at + 1] === MINUS ? at + 2 : at + 1;
    at = skipDigits(bytes, digits);
    if (at - digits > 2) scanner.risks++;
  }
  return at - from > MAX_NUMBER_LENGTH ? -1 : at;
}

const mix = (hash: number, word: number): number =>
  Math.imul(((hash << 13) | (hash >>> 19)) ^ word, 0x9e3779b1);

/** The hash of the name from `start` to `end`. For one in ASCII, `skipName` gets the same from the byte view. */
export function hashOf(text: string, start = 0, end: number = text.length): number {
  let hash = 0;
  for (let at = start; at <= end; at += 4) {
    let word = 0;
    for (let i = 0; i < 4 && at + i < end; i++) {
      const unit = text.charCodeAt(at + i);
      if (unit < 0x80) word |= unit << (8 * i);
      else hash = mix(hash, unit);
    }
    hash = mix(hash, word);
  }
  return hash;
}

const nameAt = (scanner: Scanner, at: number): string =>
  JSON.parse(scanner.text.slice(at, skipString(scanner, at)));

const PROTO_HASH = /* @__PURE__ */ hashOf("__proto__");

const bucketOf = (buckets: Int32Array, hash: number): number => (hash ^ (hash >>> 15)) & (buckets.length - 1);

/** Steps over a member's name, and refuses `__proto__` and any name that the object at `base` has had. */
export function skipName(scanner: Scanner, from: number, base: number): number {
  const { bytes, words } = scanner;
  if (bytes[from] !== QUOTE) return -1;
  let at = from + 1;
  let hash = 0;
  let bits = 0;
  let word = words.getInt32(at, true);
  let stops = stopsIn(word);
  while (stops === 0) {
    hash = mix(hash, word);
    bits |= word;
    at += 4;
    word = words.getInt32(at, true);
    stops = stopsIn(word);
  }
  const rest = firstStop(stops);
  word &= (1 << (8 * rest)) - 1;
  at += rest;
  hash = (bits | word) & HIGH_BITS ? hashOf(scanner.text, from + 1, at) : mix(hash, word);
  if (bytes[at++] !== QUOTE) {
    at = skipString(scanner, from);
    if (at < 0) return at;
    hash = hashOf(nameAt(scanner, from));
    // `JSON.parse` may misread such a name: see native.ts.
    scanner.risks++;
  }
  return addName(scanner, from, hash, base) ? at : -1;
}

/** Adds the name at `from` to the object at `base`. Returns false if it is repeated or is `__proto__`. */
export function addName(scanner: Scanner, from: number, hash: number, base: number): boolean {
  const { names, buckets, top } = scanner;
  const bucket = bucketOf(buckets, hash);
  const previous = buckets[bucket] as number;
  if ((previous >= base || hash === PROTO_HASH) && isRefused(scanner, from, hash, previous, base))
    return false;
  names[top] = hash;
  names[top + 1] = from;
  names[top + 2] = previous;
  buckets[bucket] = top;
  scanner.top = top + 3;
  return true;
}

function isRefused(scanner: Scanner, at: number, hash: number, first: number, base: number): boolean {
  const { names } = scanner;
  let steps = 0;
  for (let entry = first; entry >= base; entry = names[entry + 2] as number) {
    if (++steps > MAX_CHAIN) {
      scanner.risks++;
      return true;
    }
    if (names[entry] === hash && nameAt(scanner, names[entry + 1] as number) === nameAt(scanner, at))
      return true;
  }
  return hash === PROTO_HASH && nameAt(scanner, at) === "__proto__";
}

/** Drops the names of the object at `base`, once it has ended. */
export function forgetNames(scanner: Scanner, base: number): void {
  const { names, buckets } = scanner;
  for (let entry = scanner.top - 3; entry >= base; entry -= 3) {
    buckets[bucketOf(buckets, names[entry] as number)] = names[entry + 2] as number;
  }
  scanner.top = base;
}

/** Steps from the end of a name to the start of its value. */
export function skipColon({ bytes, words }: Scanner, from: number): number {
  const at = bytes[from] === COLON ? from : skipBlanks(bytes, words, from);
  if (bytes[at] !== COLON) return -1;
  return (bytes[at + 1] as number) > SPACE ? at + 1 : skipBlanks(bytes, words, at + 1);
}

/** Steps over a value inside `depth` containers, checking it as strictly as the reader does. */
export function skipValue(scanner: Scanner, at: number, depth: number): number {
  const { bytes, words } = scanner;
  const code = bytes[at];
  if (code === QUOTE) return skipString(scanner, at);
  if (code === OPEN_OBJECT || code === OPEN_ARRAY) return skipContainer(scanner, at, depth);
  const word = words.getInt32(at, true);
  if (word === TRUE || word === NULL) return at + 4;
  return word === FALS && bytes[at + 4] === LETTER_E ? at + 5 : skipNumber(scanner, at);
}

/**
 * Most of a skipped document passes through this loop. The usual name and the usual string are dealt
 * with in place, because the optimiser stops inlining long before it has taken in all the steps above.
 */
function skipContainer(scanner: Scanner, from: number, depth: number): number {
  const { bytes, words, names, buckets, top: base } = scanner;
  if (depth >= scanner.maxDepth) return -1;
  const closer = bytes[from] === OPEN_OBJECT ? CLOSE_OBJECT : CLOSE_ARRAY;
  let at = (bytes[from + 1] as number) > SPACE ? from + 1 : skipBlanks(bytes, words, from + 1);
  if (bytes[at] === closer) return at + 1;
  for (;;) {
    if (closer === CLOSE_OBJECT) {
      const start = at++;
      let hash = 0;
      let bits = 0;
      let word = words.getInt32(at, true);
      let stops = stopsIn(word);
      while (stops === 0) {
        hash = mix(hash, word);
        bits |= word;
        at += 4;
        word = words.getInt32(at, true);
        stops = stopsIn(word);
      }
      const rest = firstStop(stops);
      word &= (1 << (rest << 3)) - 1;
      hash = mix(hash, word);
      at += rest;
      const bucket = bucketOf(buckets, hash);
      const previous = buckets[bucket] as number;
      const isPlain = bytes[at] === QUOTE && bytes[start] === QUOTE && !((bits | word) & HIGH_BITS);
      if (isPlain && previous < base && hash !== PROTO_HASH) {
        const { top } = scanner;
        names[top] = hash;
        names[top + 1] = start;
        names[top + 2] = previous;
        buckets[bucket] = top;
        scanner.top = top + 3;
        at++;
      } else {
        at = skipName(scanner, start, base);
        if (at < 0) return at;
      }
      at = bytes[at] === COLON && (bytes[at + 1] as number) > SPACE ? at + 1 : skipColon(scanner, at);
      if (at < 0) return at;
    }
    if (bytes[at] === QUOTE) {
      const start = at++;
      let stops = stopsIn(words.getInt32(at, true));
      while (stops === 0) {
        at += 4;
        stops = stopsIn(words.getInt32(at, true));
      }
      at += firstStop(stops);
      at = bytes[at] === QUOTE ? at + 1 : skipString(scanner, start);
    } else {
      at = skipValue(scanner, at, depth + 1);
    }
    if (at < 0) return at;
    if (bytes[at] !== COMMA) {
      at = skipBlanks(bytes, words, at);
      if (bytes[at] !== COMMA) break;
    }
    at = (bytes[at + 1] as number) > SPACE ? at + 1 : skipBlanks(bytes, words, at + 1);
  }
  forgetNames(scanner, base);
  return bytes[at] === closer ? at + 1 : -1;
}
