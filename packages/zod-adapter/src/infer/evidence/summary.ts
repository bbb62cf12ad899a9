// What the samples have shown at one place. A summary depends only on which values it was given, and
// not on their order: each limit here is on a count that only grows, and parts that are merged at a limit stay merged.
import type { Members, Place } from "@wireshape/core/internal";
import { type Format, formatOf } from "./formats.js";
import { Numbers } from "./numbers.js";
import { signatureOf } from "./signature.js";
import { isTagLike, type Tag } from "./tag-names.js";

/** Longer arrays are never positional. */
const MAX_POSITIONS = 16;
/** With more names than this, they are data. */
const MAX_NAMES = 1000;
/** With more groups than this, objects are told apart less finely. */
const MAX_GROUPS = 512;
const MAX_TAGS = 200;

export class Summary {
  count = 0;
  nulls = 0;
  booleans = 0;
  strings = 0;
  /** The format of every string so far. */
  format: Format | undefined;
  numbers: Numbers | undefined;
  arrays: Arrays | undefined;
  objects: Objects | undefined;

  /** `place` is given if the spelling of the sample's numbers matters. */
  add(value: unknown, place: Place | undefined): void {
    this.count++;
    if (value === null) this.nulls++;
    else if (typeof value === "boolean") this.booleans++;
    else if (typeof value === "string") this.addString(value);
    else if (Array.isArray(value)) this.arrays = Arrays.add(this.arrays, value, place);
    else if (typeof value === "object") {
      this.objects ??= new Objects();
      this.objects.add(value as Members, place);
    } else {
      this.numbers ??= new Numbers();
      this.numbers.add(value as number | bigint, place?.text());
    }
  }

  private addString(text: string): void {
    if (!this.strings++) this.format = formatOf(text);
    else if (this.format && !this.format.accepts(text)) this.format = undefined;
  }

  /** Takes over the parts of `other`, which must not be used again. */
  absorb(other: Summary): this {
    if (other.strings) this.format = this.strings && this.format !== other.format ? undefined : other.format;
    this.count += other.count;
    this.nulls += other.nulls;
    this.booleans += other.booleans;
    this.strings += other.strings;
    this.numbers = merged(this.numbers, other.numbers);
    this.arrays = merged(this.arrays, other.arrays);
    this.objects = merged(this.objects, other.objects);
    return this;
  }
}

const merged = <Part extends { absorb(other: Part): Part }>(a?: Part, b?: Part): Part | undefined =>
  a && b ? a.absorb(b) : (a ?? b);

export class Arrays {
  count = 0;
  /** The length that all have. While there is one, `elements` has a summary for each position, and later one for all. */
  length: number | undefined;
  elements: Summary[];

  private constructor(length: number) {
    this.length = length <= MAX_POSITIONS ? length : undefined;
    this.elements = Array.from({ length: this.length ?? 1 }, () => new Summary());
  }

  static add(known: Arrays | undefined, array: unknown[], place: Place | undefined): Arrays {
    const arrays = known ?? new Arrays(array.length);
    if (array.length !== arrays.length) arrays.forgetPositions();
    arrays.count++;
    for (let i = 0; i < array.length; i++)
      arrays.elements[arrays.length ? i : 0]?.add(array[i], place?.child(i));
    return arrays;
  }

  absorb(other: Arrays): this {
    if (this.length !== other.length) for (const arrays of [this, other]) arrays.forgetPositions();
    this.count += other.count;
    for (const [i, element] of other.elements.entries()) this.elements[i]?.absorb(element);
    return this;
  }

  private forgetPositions(): void {
    if (this.length === undefined) return;
    this.length = undefined;
    this.elements = [this.elements.reduce((all, element) => all.absorb(element), new Summary())];
  }
}

export class Member {
  readonly summary: Summary = new Summary();
  /** The sum of its indexes among its object's members, which gives its average place. */
  places = 0;
  /** How often it had each value, while all of them could be tags. */
  tags: Map<Tag, number> | undefined = new Map();

  countTag(tag: Tag, count: number): void {
    this.tags?.set(tag, (this.tags.get(tag) ?? 0) + count);
    if ((this.tags?.size ?? 0) > MAX_TAGS) this.tags = undefined;
  }

  absorb(other: Member): this {
    this.summary.absorb(other.summary);
    this.places += other.places;
    if (!other.tags) this.tags = undefined;
    for (const [tag, count] of other.tags ?? []) this.countTag(tag, count);
    return this;
  }
}

/** Objects that look alike. They are kept apart from the others, since a tag may later prove to tell them apart. */
export class Group {
  count = 0;
  readonly members: Map<string, Member> = new Map();
  /** All values, in place of `members`, once there have been too many names. */
  values: Summary | undefined;

  constructor(readonly signature: readonly number[]) {}

  add(object: Members, names: string[], place: Place | undefined): void {
    this.count++;
    for (let i = 0; i < names.length; i++) {
      const name = names[i] as string;
      const value = object[name];
      (this.values ?? this.note(name, value, i)).add(value, place?.child(name));
    }
  }

  private note(name: string, value: unknown, index: number): Summary {
    let member = this.members.get(name);
    if (!member) {
      member = new Member();
      this.members.set(name, member);
    }
    member.places += index;
    if (member.tags && isTagLike(name, value)) member.countTag(value, 1);
    else member.tags = undefined;
    return member.summary;
  }

  absorb(other: Group): this {
    this.count += other.count;
    if (other.values) this.values?.absorb(other.values);
    for (const [name, member] of other.members) {
      if (this.values) this.values.absorb(member.summary);
      else this.members.set(name, this.members.get(name)?.absorb(member) ?? member);
    }
    return this;
  }
}

export class Objects {
  count = 0;
  groups: Map<number, Group> = new Map();
  /** Which part of a signature is the key of its group. */
  private level = 3;
  /** All names, until there are too many. */
  private names: Set<string> | undefined = new Set();

  add(object: Members, place: Place | undefined): void {
    const names = Object.keys(object);
    this.count++;
    this.learn(names);
    const signature = this.level ? signatureOf(object, names) : [0];
    const key = signature[this.level] as number;
    const group = this.groups.get(key) ?? new Group(signature);
    this.groups.set(key, group);
    group.add(object, names, place);
    this.regroup(this.level, []);
  }

  absorb(other: Objects): this {
    this.count += other.count;
    if (other.names) this.learn(other.names);
    else this.forgetNames();
    this.regroup(Math.min(this.level, other.level), [...other.groups.values()]);
    return this;
  }

  private learn(names: Iterable<string>): void {
    for (const name of names) {
      if (!this.names) return;
      if (this.names.add(name).size > MAX_NAMES) this.forgetNames();
    }
  }

  private forgetNames(): void {
    if (!this.names) return;
    const all = new Group([0]);
    all.values = new Summary();
    for (const group of this.groups.values()) all.absorb(group);
    this.groups = new Map([[0, all]]);
    this.names = undefined;
    this.level = 0;
  }

  private regroup(level: number, more: Group[]): void {
    const moving = level < this.level ? [...this.groups.values(), ...more] : more;
    if (level < this.level) this.groups = new Map();
    this.level = level;
    for (const group of moving) {
      const key = group.signature[level] as number;
      this.groups.set(key, this.groups.get(key)?.absorb(group) ?? group);
    }
    if (this.groups.size > MAX_GROUPS) this.regroup(level - 1, []);
  }
}
