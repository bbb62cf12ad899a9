// Writes shapes as the expressions that make their schemas.
import { type Field, type Model, modelsIn, type Option, type Shape, type Variant } from "../shapes/shape.js";
import { array, call, type Expression, literal, method, object, settings } from "./expression.js";
import type { FieldNames } from "./field-names.js";
import { isEmpty, type Outline } from "./outline.js";

/** One constant. Only the last, which is exported, may have no model. */
export interface Definition {
  readonly name: string;
  readonly model: Model | undefined;
  readonly value: Expression;
}

const isWire = (schema: Expression): boolean =>
  schema.kind === "method"
    ? !/^(optional|nullable|nullish)$/.test(schema.name)
    : schema.kind === "call" && /^(wire|tagged)$/.test(schema.callee);

const wired = (schema: Expression): Expression => (isWire(schema) ? schema : call("wire", schema));

function renamed(schema: Expression, renames: readonly [string, string][]): Expression {
  const names = object(renames.map(([key, name]) => [key, literal(name)]));
  return renames.length ? method(wired(schema), "rename", names) : schema;
}

const namesOf = (fields: readonly Field[]): string[] => fields.map(({ name }) => name);

class Writer {
  private readonly defined = new Set<Model>();

  constructor(private readonly outline: Outline) {}

  definitions(): Definition[] {
    const { outline } = this;
    const definitions = outline.models.map((model): Definition => {
      const value = this.model(model);
      this.defined.add(model);
      return {
        name: outline.nameOf(model),
        model,
        value: model === outline.root ? this.asRoot(value) : value,
      };
    });
    if (outline.root) return definitions;
    return [
      ...definitions,
      { name: outline.name, model: undefined, value: this.asRoot(this.shape(outline.shape)) },
    ];
  }

  /** The policies are stated once, and reach every schema that it uses. */
  private asRoot(schema: Expression): Expression {
    const { casing, strict } = this.outline;
    const root = casing ? method(wired(schema), "policy", settings({ casing })) : wired(schema);
    return strict ? method(root, "strict") : root;
  }

  private model(model: Model): Expression {
    const { fields, tagged } = model;
    const names = this.outline.fieldsOf(model);
    let schema = this.object(fields, names, true);
    const own = namesOf(fields);
    if (tagged) {
      const { name, content, variants } = tagged;
      const options = settings({
        content: content === undefined ? content : names.keyOf(content),
        fallback: names.fallback,
      });
      const args = [
        literal(names.keyOf(name)),
        this.variants(variants, content !== undefined, names),
        options,
      ];
      schema = fields.length ? method(wired(schema), "tagged", ...args) : call("tagged", ...args);
      own.push(name, ...(content === undefined ? [] : [content]));
    }
    schema = renamed(schema, names.renames(own));
    return this.outline.strict ? schema : method(wired(schema), "passthroughInto", literal(names.extra));
  }

  private variants(variants: readonly Variant[], hasContent: boolean, names: FieldNames): Expression {
    const schemaOf = ({ fields }: Variant): Expression => {
      if (hasContent) return fields[0] ? this.field(fields[0]) : call("z.undefined");
      return renamed(this.object(fields, names, false), names.renames(namesOf(fields)));
    };
    return variants.every(({ tag }) => typeof tag === "string")
      ? object(
          variants.map((variant) => [variant.tag as string, schemaOf(variant)]),
          true,
        )
      : array(variants.map((variant) => array([literal(variant.tag), schemaOf(variant)])));
  }

  private object(fields: readonly Field[], names: FieldNames, tall: boolean): Expression {
    const entries = fields.map((field) => [names.keyOf(field.name), this.field(field)] as const);
    return call("z.object", object(entries, tall && entries.length > 1));
  }

  private field({ shape, optional }: Field): Expression {
    if (optional && shape.nullable) return method(this.shape({ ...shape, nullable: false }), "nullish");
    return optional ? method(this.shape(shape), "optional") : this.shape(shape);
  }

  private shape({ options, nullable }: Shape): Expression {
    const schemas = options.map((option) => this.option(option));
    const schema = schemas.length > 1 ? call("z.union", array(schemas)) : (schemas[0] ?? call("z.unknown"));
    return nullable ? method(schema, "nullable") : schema;
  }

  private option(option: Option): Expression {
    switch (option.kind) {
      case "string": {
        const { maker = "string", options } = option.format ?? {};
        return call(`z.${maker}`, ...(options ? [settings(options)] : []));
      }
      case "array":
        return call("z.array", this.shape(option.of));
      case "record":
        return call("z.record", call("z.string"), this.shape(option.of));
      case "tuple": {
        const tuple = call("z.tuple", array(option.items.map((item) => this.shape(item))));
        // Zod 4.1 looks into a tuple's lazy items at once.
        const isEarly = option.items
          .flatMap(modelsIn)
          .some((model) => !isEmpty(model) && !this.defined.has(model));
        return isEarly ? call("z.lazy", { kind: "thunk", body: tuple }) : tuple;
      }
      case "object":
        return this.reference(option.model);
      case "numberText":
      case "rawJson":
        return call(option.kind);
      default:
        return call(`z.${option.kind}`);
    }
  }

  private reference(model: Model): Expression {
    if (isEmpty(model))
      return this.outline.strict
        ? call("z.object", object([]))
        : call("z.record", call("z.string"), call("z.unknown"));
    const name: Expression = { kind: "name", path: this.outline.nameOf(model) };
    return this.defined.has(model) ? name : call("z.lazy", { kind: "thunk", body: name });
  }
}

/** The constants of the source, in order. */
export const definitionsOf = (outline: Outline): Definition[] => new Writer(outline).definitions();
