// Steps from one member of an object to the next. A "gap" is the text between two values: in `{"a": 1, "b": 2}`, the
// gap after a's value is `, "b": `. Senders repeat their layout and their order, so each name caches a few of the
// gaps that have followed it. Most steps then compare one gap, eight bytes at a time, and make no string.

import { CLOSE_OBJECT, COMMA, excerpt, SPACE } from "./characters.js";
import { scanString } from "./scan-string.js";
import { addName, hashOf, type Scanner, skipBlanks, skipColon, skipName } from "./scanner.js";

/** In place of the index of a declared name: one that is not declared, text that must be refused, and the object's end. */
export const UNKNOWN = -1;
export const BROKEN = -2;
export const ENDED = -3;

const MAX_GAPS = 4;
const MAX_UNKNOWN = 200;
const LONGEST_GAP = 200;
/** Once a name's cache is full, one miss in this many replaces its oldest gap. */
const MISSES_PER_REPLACEMENT = 100;

interface Gap {
  readonly length: number;
  /** Its whole groups of eight bytes. As a double, ASCII is never NaN or zero, so equal doubles are equal bytes. */
  readonly groups: number[];
  /** The bytes that are left over, in two words, and which bits of those count. */
  readonly low: number;
  readonly lowMask: number;
  readonly high: number;
  readonly highMask: number;
  /** Set for a gap beyond ASCII, which is compared as text: the byte view has 0xff for both 名 and 語. */
  readonly text: string | undefined;
  readonly nameOffset: number;
  readonly to: Name;
}

interface Name {
  readonly index: number;
  /** Set for an undeclared name, whose repetition is found by hash. That of a declared one is found by generated code. */
  readonly hash: number;
  readonly gaps: Gap[];
  misses: number;
}

const nameOf = (index: number, hash = 0): Name => ({ index, hash, gaps: [], misses: 0 });

/** The names of one kind of object. */
export class Names {
  /** A stand-in for the name before the first, whose gaps start with the opening brace. */
  readonly start: Name = nameOf(UNKNOWN);
  /** The entry for each index, at `index - ENDED`. */
  readonly all: Name[];
  /** The first unknown names that were met, by hash. */
  readonly met: Map<number, Name> = new Map();
  /** By the top byte of a hash: whether a name that has it may be declared. */
  readonly mayHave: Uint8Array = new Uint8Array(256);

  /** `indexOf` gives the index for a name in the text. If `isLenient`, it also takes some that are not in `names`, as `ALG` for `alg`. */
  constructor(
    names: readonly string[],
    readonly indexOf: (name: string) => number,
    isLenient: boolean,
  ) {
    this.all = Array.from({ length: names.length - ENDED }, (_, i) => nameOf(i + ENDED));
    if (isLenient) this.mayHave.fill(1);
    for (const name of names) this.mayHave[hashOf(name) >>> 24] = 1;
  }
}

/** The bits of a little-endian word that its first `count` bytes have. */
export const maskOf = (count: number): number => (count > 3 ? -1 : count > 0 ? (1 << (8 * count)) - 1 : 0);

function isAscii(bytes: Uint8Array, from: number, end: number): boolean {
  for (let at = from; at < end; at++) if ((bytes[at] as number) > 0x7e) return false;
  return true;
}

function remember(scanner: Scanner, from: number, { gaps }: Name, to: Name): void {
  const { bytes, words, nameStart } = scanner;
  const length = scanner.end - from;
  if (length > LONGEST_GAP) return;
  const text = isAscii(bytes, from, scanner.end) ? undefined : excerpt(scanner.text, from, scanner.end);
  const end = text ? from : scanner.end;
  // This makes it an array of doubles even if it stays empty, so that V8 sees only one kind of array.
  const groups = [0.5];
  groups.pop();
  let at = from;
  for (; at + 8 <= end; at += 8) groups.push(words.getFloat64(at, true));
  const [lowMask, highMask] = [maskOf(end - at), maskOf(end - at - 4)];
  const [low, high] = [words.getInt32(at, true) & lowMask, words.getInt32(at + 4, true) & highMask];
  gaps.push({ length, groups, low, lowMask, high, highMask, text, nameOffset: nameStart - from, to });
  if (gaps.length > MAX_GAPS) gaps.shift();
}

/** Reads a gap that is not remembered, and gives the index that it leads to. */
function readGap(scanner: Scanner, from: number, isFirst: boolean, names: Names, base: number): number {
  const { bytes, words } = scanner;
  let at = (bytes[from] as number) > SPACE ? from : skipBlanks(bytes, words, from);
  const goesOn = isFirst || bytes[at] === COMMA;
  if (goesOn && (bytes[++at] as number) <= SPACE) at = skipBlanks(bytes, words, at);
  scanner.end = at + 1;
  if (bytes[at] === CLOSE_OBJECT && (isFirst || !goesOn)) return ENDED;
  const end = goesOn ? skipName(scanner, at, base) : -1;
  if (end < 0) return BROKEN;
  // `skipName` has pushed three numbers for the name, of which the first is its hash.
  const mayBeDeclared = names.mayHave[(scanner.names[scanner.top - 3] as number) >>> 24];
  const index = mayBeDeclared ? names.indexOf(scanString(scanner, at) as string) : UNKNOWN;
  scanner.nameStart = at;
  scanner.end = skipColon(scanner, end);
  return scanner.end < 0 ? BROKEN : index;
}

/**
 * The name that follows `previous`. `from` is at the opening brace, or just past a value. `base` is where the object's
 * names start on the scanner's stack of names.
 * Sets `scanner.end` to the next value or past the object, and for an unknown name `scanner.nameStart`.
 * It may not notice that a declared name is repeated.
 */
export function nextMember(scanner: Scanner, from: number, previous: Name, names: Names, base: number): Name {
  const { words } = scanner;
  const { gaps } = previous;
  for (let i = 0; i < gaps.length; i++) {
    const gap = gaps[i] as Gap;
    const { groups, to } = gap;
    let at = from;
    let group = 0;
    for (; group < groups.length && words.getFloat64(at, true) === groups[group]; group++) at += 8;
    if (
      group === groups.length &&
      (words.getInt32(at, true) & gap.lowMask) === gap.low &&
      (!gap.highMask || (words.getInt32(at + 4, true) & gap.highMask) === gap.high) &&
      (gap.text === undefined || scanner.text.startsWith(gap.text, from)) &&
      (to.index === ENDED || words.getUint8(from + gap.length) > SPACE)
    ) {
      scanner.end = from + gap.length;
      if (to.index !== UNKNOWN) return to;
      scanner.nameStart = from + gap.nameOffset;
      if (addName(scanner, scanner.nameStart, to.hash, base)) return to;
      break;
    }
  }
  const index = readGap(scanner, from, previous === names.start, names, base);
  let name = names.all[index - ENDED] as Name;
  // Where no name is declared, the object is a record. Its names are data, and are not worth remembering.
  if (index === UNKNOWN && names.all.length > -ENDED) {
    const hash = scanner.names[scanner.top - 3] as number;
    if (names.met.size < MAX_UNKNOWN && !names.met.has(hash)) names.met.set(hash, nameOf(UNKNOWN, hash));
    name = names.met.get(hash) ?? name;
  }
  const isCacheable = index >= 0 || index === ENDED || name.hash;
  if (isCacheable && (gaps.length < MAX_GAPS || ++previous.misses % MISSES_PER_REPLACEMENT === 0))
    remember(scanner, from, previous, name);
  return name;
}
