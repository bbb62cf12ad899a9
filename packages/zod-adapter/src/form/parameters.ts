// The parameters of a query as a plain object schema, for the tools that document them. It checks no data.

import { children, type Field, mayBeAbsent, type Node, unwrap } from "@wireshape/core/internal";
import { array, iso, literal, object, string, union, type ZodObject, type ZodType } from "zod";
import { globalRegistry } from "zod/v4/core";
import { wireForm } from "../json-schema/classic.js";
import { wire } from "../wire/classic.js";
import type { Schema } from "../zod/internals.js";
import { isCheckbox, typeOf } from "./leaves.js";
import { nameWithin, stepsOf } from "./names.js";
import { chainOf, isOptional, takesNull } from "./readers.js";

interface Parameter {
  /** Several where the variants of a union differ. The key tells equal ones apart. */
  readonly forms: Map<unknown, ZodType>;
  readonly isRequired: boolean;
}

type Parameters = Map<string, Parameter>;

/** An object that is nested deeper is one parameter. This also ends a recursion. */
const MAX_STEPS = 3;

const isDate = (node: Node): boolean => node.kind === "leaf" && typeOf(node) === "date";

/** A date is text whatever the policy says. The rest is as in a body. */
function formOf(outer: Node): ZodType {
  const node = unwrap(outer);
  if (isDate(node) || (node.kind === "array" && isDate(unwrap(node.element)))) {
    const date = union([iso.datetime({ offset: true }), iso.date()]);
    const form = isDate(node) ? date : array(date);
    const description = chainOf(outer)
      .map(({ host }) => host && globalRegistry.get(host as Schema)?.description)
      .find((text) => typeof text === "string");
    return description ? form.describe(description) : form;
  }
  const { casing, unknownKeys, bigints, transforms } = outer.inherited;
  const around = wire(object({ member: outer.host as ZodType }));
  const form: ZodObject = wireForm(around.policy({ casing, unknownKeys, bigints, transforms, dates: "iso" }));
  // The policy has respelled its name.
  return Object.values(form.shape)[0] as ZodType;
}

/** The forms of objects and of lists of them. OpenAPI's usual style would send their members without their name. */
const nestedForms = /* @__PURE__ */ new WeakSet<ZodType>();

export const NESTED_STYLE = { style: "deepObject", explode: true };

function withStyle(node: Node, form: ZodType & { openapi?(meta: object): ZodType }): ZodType {
  const held = node.kind === "array" ? unwrap(node.element) : node;
  const isNested = held.kind === "object" || held.kind === "tagged" || held.kind === "record";
  if (!isNested) return form;
  const styled = form.openapi?.({ param: NESTED_STYLE }) ?? form;
  nestedForms.add(styled);
  return styled;
}

/** The parameters of `groups`: all of which apply, or only one. */
function combine(groups: Parameters[], applying: "all" | "one"): Parameters {
  const combined: Parameters = new Map();
  for (const name of new Set(groups.flatMap((group) => [...group.keys()]))) {
    const each = groups.map((group) => group.get(name));
    combined.set(name, {
      forms: new Map(each.flatMap((parameter) => [...(parameter?.forms ?? [])])),
      isRequired: each[applying === "all" ? "some" : "every"]((parameter) => parameter?.isRequired),
    });
  }
  return combined;
}

const optionally = (parameters: Parameters): Parameters => combine([parameters, new Map()], "one");

const single = (name: string, key: unknown, form: ZodType, isRequired: boolean): Parameters =>
  new Map([[name, { forms: new Map([[key, form]]), isRequired }]]);

function parametersOfField(field: Field, prefix: string): Parameters {
  if (field.flat) {
    const parameters = parametersOf(field.node, prefix);
    return mayBeAbsent(field) ? optionally(parameters) : parameters;
  }
  const [own] = field.names;
  if (own === undefined || (!field.tag && !field.node.host)) return new Map();
  const name = prefix ? nameWithin(prefix, own) : own;
  if (field.tag) return single(name, field.tag.value, literal(field.tag.value as string), true);
  const node = unwrap(field.node);
  const mayBeLeftOut = isOptional(field) || takesNull(field);
  const hasFields = (node.kind === "object" || node.kind === "tagged") && stepsOf(name).length < MAX_STEPS;
  const nested = hasFields ? parametersOf(node, name) : undefined;
  if (nested?.size) return mayBeLeftOut ? optionally(nested) : nested;
  const isFilledIn = node.kind === "array" || node.kind === "record" || isCheckbox(node);
  const form = withStyle(node, formOf(field.node));
  return single(name, field.node.host, form, !mayBeLeftOut && !isFilledIn);
}

/** A nested object's fields are parameters of their own, such as `range.min`. */
function parametersOf(wrapped: Node, prefix: string): Parameters {
  const node = unwrap(wrapped);
  const of = (child: Node): Parameters => parametersOf(child, prefix);
  switch (node.kind) {
    case "object":
      return combine(
        node.fields.map((field) => parametersOfField(field, prefix)),
        "all",
      );
    case "intersection":
      return combine(children(node).map(of), "all");
    case "union":
      return combine(node.options.map(of), "one");
    case "tagged": {
      const parameters = combine(children(node).map(of), "one");
      const [tag] = node.tag?.names ?? [];
      if (tag === undefined || (node.default === undefined && !node.fallback)) return parameters;
      const name = prefix ? nameWithin(prefix, tag) : tag;
      const forms = node.fallback ? new Map([[tag, string()]]) : parameters.get(name)?.forms;
      return parameters.set(name, { forms: forms ?? new Map(), isRequired: node.default === undefined });
    }
    default:
      return new Map();
  }
}

/** An object schema with a member for each parameter that `root` reads. */
export function documentParameters(root: Node): ZodObject["shape"] {
  const members = [...parametersOf(root, "")].map(([name, { forms, isRequired }]) => {
    const options = [...forms.values()];
    const form = options.length > 1 ? union(options) : (options[0] as ZodType);
    return [name, isRequired || form.safeParse(undefined).success ? form : form.optional()];
  });
  return Object.fromEntries(members);
}

/** The names of the parameters that need `NESTED_STYLE`. */
export const nestedParameters = (root: Node): string[] =>
  [...parametersOf(root, "")].flatMap(([name, { forms }]) =>
    [...forms.values()].some((form) => nestedForms.has(form)) ? [name] : [],
  );
