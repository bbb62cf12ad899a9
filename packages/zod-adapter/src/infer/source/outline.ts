// Which constants the source has, in which order, and which of them need their type written out.
import { allFields, type Model, modelsIn, type Shape } from "../shapes/shape.js";
import { type Casing, casingOf, FieldNames } from "./field-names.js";
import { nameModels } from "./schema-names.js";

/** A declaration file repeats a nested schema's type wherever it is used, and TypeScript gives up on a long or deep one. */
const MAX_INLINED_FIELDS = 2000;
const MAX_INLINED_DEPTH = 8;

/** An object that was only ever empty is written where it is used. */
export const isEmpty = ({ fields, tagged }: Model): boolean => !fields.length && !tagged;

const usedBy = (model: Model): Model[] =>
  allFields(model).flatMap(({ shape }) => modelsIn(shape).filter((each) => !isEmpty(each)));

export class Outline {
  /** Each after those that it uses, except where they use it too. */
  readonly models: Model[] = [];
  /** The model that is the exported schema itself, if there is one. */
  readonly root: Model | undefined;
  readonly casing: Casing;
  /** The models whose types TypeScript can't infer, since they are recursive or very large. */
  readonly annotated: Set<Model> = new Set();
  private readonly names: Map<Model, string>;
  private readonly fieldNames: Map<Model, FieldNames>;

  constructor(
    readonly shape: Shape,
    readonly name: string,
    readonly strict: boolean,
  ) {
    const [only, ...others] = shape.options;
    const isObject = only?.kind === "object" && !others.length && !shape.nullable && !isEmpty(only.model);
    this.root = isObject ? only.model : undefined;
    const outermostFirst = new Set(modelsIn(shape).filter((each) => !isEmpty(each)));
    const sizes = new Map<Model, Size | "open">();
    for (const model of outermostFirst) this.visit(model, sizes);
    for (const model of outermostFirst) for (const used of usedBy(model)) outermostFirst.add(used);
    this.names = nameModels([...outermostFirst], this.root, name);
    this.casing = casingOf(this.models);
    this.fieldNames = new Map(this.models.map((model) => [model, new FieldNames(model, this.casing)]));
  }

  nameOf(model: Model): string {
    return this.names.get(model) as string;
  }

  fieldsOf(model: Model): FieldNames {
    return this.fieldNames.get(model) as FieldNames;
  }

  /** What using the model adds to a type that is inferred. */
  private visit(model: Model, sizes: Map<Model, Size | "open">): Size {
    const known = sizes.get(model);
    if (known) return known === "open" ? { ...NOTHING, reaches: [model] } : known;
    sizes.set(model, "open");
    const inner = usedBy(model).map((used) => this.visit(used, sizes));
    const reaches = [...new Set(inner.flatMap((size) => size.reaches))].filter(
      (each) => sizes.get(each) === "open",
    );
    const fields = inner.reduce((total, size) => total + size.fields, allFields(model).length);
    const depth = inner.reduce((deepest, size) => Math.max(deepest, size.depth), 0) + 1;
    if (reaches.length || fields > MAX_INLINED_FIELDS || depth > MAX_INLINED_DEPTH) this.annotated.add(model);
    const size = this.annotated.has(model) ? { ...NOTHING, reaches } : { fields, depth, reaches };
    sizes.set(model, size);
    this.models.push(model);
    return size;
  }
}

interface Size {
  readonly fields: number;
  readonly depth: number;
  /** The models that it leads to, and that were still being visited: those of a cycle. */
  readonly reaches: readonly Model[];
}

const NOTHING: Size = { fields: 0, depth: 0, reaches: [] };
