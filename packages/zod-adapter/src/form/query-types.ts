// The object of strings that stands for wire data, as a typed client has to send it.

type Scalar = string | number | bigint | boolean | Date | null | undefined;

/** The texts for a single value. A listed value keeps its spelling, and any other is a string. */
type Text<Value> = Value extends string
  ? Value
  : Value extends boolean
    ? `${Value}` | (Value extends true ? "on" : never)
    : Value extends number | bigint
      ? number extends Value
        ? string
        : bigint extends Value
          ? string
          : `${Value}`
      : Value extends null | undefined
        ? never
        : string;

type Texts<Value> = Value extends readonly (infer Element)[] ? Text<Element> | Text<Element>[] : Text<Value>;

/** Whether a member is sent under its own name, and not under names such as `range.min`. */
type IsFlat<Value> = unknown extends Value
  ? true
  : [Value] extends [Scalar | readonly Scalar[]]
    ? true
    : false;

/** An absent member is `false`, an empty list or `null`, where its schema takes that. */
type IsRequired<Value> = [Extract<Value, false | null | undefined>] extends [never]
  ? unknown extends Value
    ? false
    : never[] extends Value
      ? false
      : true
  : false;

type Members<Data> = {
  [Key in keyof Data as [IsFlat<Data[Key]>, IsRequired<Data[Key]>] extends [true, true] ? Key : never]: Texts<
    Data[Key]
  >;
} & {
  [Key in keyof Data as [IsFlat<Data[Key]>, IsRequired<Data[Key]>] extends [true, false] ? Key : never]?:
    | Texts<Data[Key]>
    | undefined;
} & {
  [Key in keyof Data as IsFlat<Data[Key]> extends true
    ? never
    : Key | `${Key & string}${"." | "["}${string}`]?: string | string[] | undefined;
};

/** A query for wire data of the type `Data`. */
export type Query<Data> = Data extends object
  ? { -readonly [Key in keyof Members<Data>]: Members<Data>[Key] }
  : Record<string, string | string[] | undefined>;
