// Turns summaries into shapes. A shape accepts every value of the summaries that it was made from, and a
// model is used only for groups that it was made from, so each sample is accepted whatever is guessed.
import type { Group, Summary } from "../evidence/summary.js";
import {
  addTo,
  countOf,
  elementsOf,
  groupsOf,
  type Kind,
  kindsOf,
  membersOf,
  namesInOrder,
  valuesOf,
} from "../evidence/views.js";
import { numberKinds, positionsOf, stringOption } from "./leaves.js";
import { hasDataNames, isRecord } from "./records.js";
import { withDescendants } from "./recursion.js";
import type { Field, Model, Option, Shape, Variant } from "./shape.js";
import { singular } from "./singular.js";
import { findTagging, type Tagging } from "./tags.js";

/** What lies deeper without recurring stays untyped, which keeps the source within what TypeScript can check. */
const DEEPEST = 40;
const DEEPEST_WITHOUT_OBJECT = 8;

const ENOUGH_OF_A_VARIANT = 3;

const UNTYPED: Shape = { options: [], nullable: false };
const RAW: Shape = { options: [{ kind: "rawJson" }], nullable: false };

const holdsInexact = (summaries: readonly Summary[]): boolean =>
  summaries.length > 0 &&
  (summaries.some(({ numbers }) => numbers?.inexact) ||
    holdsInexact([...elementsOf(summaries), ...valuesOf(groupsOf(summaries))]));

/** Where a shape is used. */
interface Site {
  readonly hint: string;
  readonly holder: Model | undefined;
  readonly depth: number;
  /** How many arrays and records lie between it and its holder. */
  readonly nesting: number;
}

/** Groups that are to have one model, which is made when it is first needed. */
interface Pool {
  readonly groups: ReadonlySet<Group>;
  model?: Model;
}

export class Builder {
  readonly models: Model[] = [];
  private readonly pools = new Map<Group, Pool[]>();

  /** Each of `recurring` lists groups that are known to be of one kind. */
  constructor(recurring: readonly (readonly Group[])[]) {
    for (const groups of recurring) this.pool(groups);
  }

  root(summary: Summary, name: string): Shape {
    return this.shape([summary], { hint: name, holder: undefined, depth: 0, nesting: 0 });
  }

  private shape(summaries: readonly Summary[], site: Site): Shape {
    if (site.depth > DEEPEST || site.nesting > DEEPEST_WITHOUT_OBJECT)
      return holdsInexact(summaries) ? RAW : UNTYPED;
    const options = kindsOf(summaries).flatMap((kind) => this.options(kind, summaries, site));
    // A number's text and a string are both strings once decoded, and couldn't be told apart when written.
    if (["string", "numberText"].every((kind) => options.some((option) => option.kind === kind))) return RAW;
    return { options, nullable: !!options.length && summaries.some(({ nulls }) => nulls) };
  }

  private options(kind: Kind, summaries: readonly Summary[], site: Site): Option[] {
    if (kind === "string") return [stringOption(summaries)];
    if (kind === "number") return numberKinds(summaries).map((each) => ({ kind: each }));
    if (kind === "boolean") return [{ kind }];
    const inside = (parts: readonly Summary[]): Shape =>
      this.shape(parts, { ...site, hint: singular(site.hint), nesting: site.nesting + 1 });
    if (kind === "array") {
      const items = positionsOf(summaries)?.map(inside);
      return [items ? { kind: "tuple", items } : { kind, of: inside(elementsOf(summaries)) }];
    }
    const groups = groupsOf(summaries);
    const pool = this.pools
      .get(groups[0] as Group)
      ?.find((each) => groups.every((group) => each.groups.has(group)));
    if (!pool && (hasDataNames(groups) || (isRecord(groups) && !findTagging(groups))))
      return [{ kind: "record", of: inside(valuesOf(groups)) }];
    const model = this.model(pool ?? this.pool(withDescendants(groups)), site.depth);
    model.uses.push({ hint: site.hint, holder: site.holder });
    return [{ kind, model }];
  }

  private pool(groups: readonly Group[]): Pool {
    // A group whose names were too many to keep can only be a record.
    const pool = { groups: new Set(groups.filter(({ values }) => !values)) };
    for (const group of pool.groups) addTo(this.pools, group, pool);
    return pool;
  }

  private model(pool: Pool, depth: number): Model {
    if (pool.model) return pool.model;
    const groups = [...pool.groups];
    const model: Model = { groups, uses: [], fields: [] };
    pool.model = model;
    this.models.push(model);
    const shapeOf = (summaries: readonly Summary[], hint: string): Shape =>
      this.shape(summaries, { hint, holder: model, depth: depth + 1, nesting: 0 });
    const tagging = findTagging(groups);
    const members = membersOf(groups);
    const count = countOf(groups);
    // A member gets one shape from the samples of all variants, unless each variant gives it another.
    const shared = namesInOrder(groups)
      .filter((name) => name !== tagging?.name && !tagging?.varying.has(name))
      .map((name): Field => {
        const summaries = members.get(name) ?? [];
        return { name, optional: countOf(summaries) < count, shape: shapeOf(summaries, name) };
      });
    model.fields = shared.filter(({ name }) => !tagging?.partial.has(name));
    if (tagging) {
      const variants = variantsOf(tagging, new Map(shared.map(({ name, shape }) => [name, shape])), shapeOf);
      model.tagged = { name: tagging.name, content: contentOf(tagging), variants };
    }
    return model;
  }
}

function variantsOf(
  { partitions, partial, varying, unexplained }: Tagging,
  shared: ReadonlyMap<string, Shape>,
  shapeOf: (summaries: readonly Summary[], hint: string) => Shape,
): Variant[] {
  return partitions.flatMap(({ tags, groups }) => {
    const members = membersOf(groups);
    const count = countOf(groups);
    // Where members come and go whatever the tag, a sample or two don't show that a variant needs one.
    const isUnproven = unexplained > 0 && count < ENOUGH_OF_A_VARIANT;
    const fields = namesInOrder(groups)
      .filter((name) => partial.has(name) || varying.has(name))
      .map((name): Field => {
        const summaries = members.get(name) ?? [];
        const optional = countOf(summaries) < count || (isUnproven && partial.has(name));
        return { name, optional, shape: shared.get(name) ?? shapeOf(summaries, `${tags[0]} ${name}`) };
      });
    return tags.map((tag) => ({ tag, fields }));
  });
}

/** The one member in which all variants differ, if they differ in nothing else. */
function contentOf({ partial, varying }: Tagging): string | undefined {
  const [name] = varying;
  return new Set([...partial, ...varying]).size === 1 ? name : undefined;
}
