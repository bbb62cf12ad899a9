// What the samples are taken to be, before anything has a name.
import type { Format } from "../evidence/formats.js";
import type { Group } from "../evidence/summary.js";
import type { Tag } from "../evidence/tag-names.js";

/** A value is one of the options. With none, nothing is known of it. */
export interface Shape {
  readonly options: readonly Option[];
  readonly nullable: boolean;
}

export type Scalar = "boolean" | "number" | "int64" | "uint64" | "bigint" | "numberText" | "rawJson";

export type Option =
  | { readonly kind: Scalar }
  | { readonly kind: "string"; readonly format: Format | undefined }
  | { readonly kind: "array" | "record"; readonly of: Shape }
  | { readonly kind: "tuple"; readonly items: readonly Shape[] }
  | { readonly kind: "object"; readonly model: Model };

export interface Field {
  /** As it is on the wire. */
  readonly name: string;
  readonly shape: Shape;
  readonly optional: boolean;
}

export interface Variant {
  readonly tag: Tag;
  readonly fields: readonly Field[];
}

/** A model is one kind of object, such as a user. It may be used in several places, and inside itself. */
export interface Model {
  readonly groups: readonly Group[];
  /** A name for it from each place where it is used, and the model that has that place. */
  readonly uses: { readonly hint: string; readonly holder: Model | undefined }[];
  /** Those that all variants have. */
  fields: readonly Field[];
  /** With `content`, no variant has another field than that. */
  tagged?: {
    readonly name: string;
    readonly content: string | undefined;
    readonly variants: readonly Variant[];
  };
}

export const allFields = ({ fields, tagged }: Model): Field[] => [
  ...fields,
  ...(tagged?.variants.flatMap((variant) => variant.fields) ?? []),
];

/** The models that a shape refers to itself, once for each mention. */
export const modelsIn = ({ options }: Shape): Model[] =>
  options.flatMap((option) => {
    if (option.kind === "object") return [option.model];
    if (option.kind === "tuple") return option.items.flatMap(modelsIn);
    return "of" in option ? modelsIn(option.of) : [];
  });
