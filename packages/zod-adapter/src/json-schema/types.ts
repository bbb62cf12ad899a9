/** `Data` with other types in place of its bigints and dates, which JSON doesn't have. */
type Replacing<Data, ForBigint, ForDate> = Data extends bigint
  ? ForBigint
  : Data extends Date
    ? ForDate
    : Data extends string | number | boolean
      ? Data
      : Data extends object
        ? { [Key in keyof Data]: Replacing<Data[Key], ForBigint, ForDate> }
        : Data;

/** What `JSON.parse` makes of the text of wire data. */
export type Parsed<Data> = Replacing<Data, number, string>;
