import * as z from "zod";

/** A format of strings. No string has two. */
export interface Format {
  /** The function of Zod that makes its schema, and the options for that. */
  readonly maker: string;
  readonly options?: Readonly<Record<string, boolean>> | undefined;
  /** How many strings must agree before it is taken for the rule. */
  readonly enough: number;
  accepts(text: string): boolean;
}

/** `looks` is a quick and strict first test. Zod has the last word, and must leave the string as it is. */
function format(maker: string, looks: RegExp, schema: z.ZodType, options?: Format["options"]): Format {
  return {
    maker,
    options,
    enough: 3,
    accepts: (text) => looks.test(text) && schema.safeParse(text).data === text,
  };
}

let formats: Format[] | undefined;

export function formatOf(text: string): Format | undefined {
  // Times that have all been in UTC are no evidence against an offset.
  const [offset, local] = [{ offset: true }, { local: true }];
  formats ??= [
    format("iso.datetime", /^\d{4}-.*T.*(Z|[+-]\d\d:\d\d)$/, z.iso.datetime(offset), offset),
    format("iso.datetime", /^\d{4}-.*T[\d:.]+$/, z.iso.datetime(local), local),
    format("iso.date", /^\d{4}-\d\d-\d\d$/, z.iso.date()),
    format("uuid", /^[\da-f]{8}-[\da-f-]{27}$/i, z.uuid()),
    // Beyond ASCII, Node 20 may accept a URL at one call and refuse it at a later one.
    format("url", /^https?:\/\/[!-~]+$/, z.url()),
    // Zod refuses some addresses that are in use, so it takes many samples to conclude that a field never has one.
    { ...format("email", /^[\w.+-]{1,64}@[\w.-]{3,255}$/, z.email()), enough: 20 },
  ];
  return formats.find(({ accepts }) => accepts(text));
}
