// Writes the decoded type of a model, for the few whose type TypeScript can't infer.
import type { Field, Model, Option, Shape } from "../shapes/shape.js";
import { isEmpty, type Outline } from "./outline.js";
import { printKey, quote } from "./print.js";

const UNTYPED_MEMBERS = "Record<string, unknown>";

function optionType(option: Option, outline: Outline): string {
  switch (option.kind) {
    case "array": {
      const element = shapeType(option.of, outline);
      return option.of.options.length > 1 || option.of.nullable ? `(${element})[]` : `${element}[]`;
    }
    // Unlike `Record`, an index signature may refer to the type that it is part of.
    case "record":
      return `{ [name: string]: ${shapeType(option.of, outline)} }`;
    case "tuple":
      return `[${option.items.map((item) => shapeType(item, outline)).join(", ")}]`;
    case "object":
      return isEmpty(option.model) ? UNTYPED_MEMBERS : outline.nameOf(option.model);
    case "int64":
    case "uint64":
      return "bigint";
    case "numberText":
    case "rawJson":
      return "string";
    default:
      return option.kind;
  }
}

function shapeType({ options, nullable }: Shape, outline: Outline): string {
  const types = options.map((option) => optionType(option, outline));
  return [...types, ...(nullable ? ["null"] : [])].join(" | ") || "unknown";
}

/** The declaration of the type that a model's schema decodes to. */
export function declareType(model: Model, outline: Outline): string {
  const names = outline.fieldsOf(model);
  const member = ({ name, shape, optional }: Field): string => {
    const type = shapeType(shape, outline);
    const missing = optional && shape.options.length ? " | undefined" : "";
    return `${printKey(names.keyOf(name))}${optional ? "?" : ""}: ${type}${missing}`;
  };
  const extra = outline.strict ? [] : [`${names.extra}: ${UNTYPED_MEMBERS}`];
  const block = (members: string[]): string => `{\n${members.map((each) => `  ${each};\n`).join("")}}`;
  const common = model.fields.map(member);
  const name = outline.nameOf(model);
  if (!model.tagged) return `export interface ${name} ${block([...common, ...extra])}`;
  const key = printKey(names.keyOf(model.tagged.name));
  const variants = [
    ...model.tagged.variants.map(({ tag, fields }) => [
      `${key}: ${quote(tag)}`,
      ...fields.map(member),
      ...extra,
    ]),
    [`${key}: ${quote(names.fallback)}`, `raw: ${UNTYPED_MEMBERS}`, ...extra],
  ].map((members) => {
    const oneLine = `{ ${members.join("; ")} }`;
    return `\n  | ${oneLine.length < 96 ? oneLine : block(members).replaceAll("\n", "\n    ")}`;
  });
  return `export type ${name} =${common.length ? ` ${block(common)} & (${variants.join("")}\n)` : variants.join("")};`;
}
