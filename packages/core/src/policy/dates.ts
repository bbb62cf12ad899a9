// How a date travels.
import type { Policy } from "./policy.js";

/** RFC 3339, and the six-digit years that `toISOString` writes outside it. */
const DATE_TIME =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)T((?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d)(?:(\.\d{1,3})\d*)?(Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/i;

/** The date-times that are in JavaScript's own format, and on a day that every month has. */
const USUAL_DATE_TIME =
  /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])T([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d{3})?Z$/;

/** The date, unless `text` has no offset or names a day that doesn't exist. Digits past the millisecond are dropped. */
export function readDateTime(text: string): Date | undefined {
  if (USUAL_DATE_TIME.test(text)) return new Date(text);
  const [, year, month, day, time, fraction = ".", offset] = DATE_TIME.exec(text) ?? [];
  // The engine would roll the 30th of February over. Years repeat their calendar after 400.
  const isDay =
    new Date(Date.UTC(2400 + (Number(year) % 400), Number(month) - 1, Number(day))).getUTCMonth() ===
    Number(month) - 1;
  const date =
    isDay && new Date(`${year}-${month}-${day}T${time}${fraction.padEnd(4, "0")}${offset?.toUpperCase()}`);
  return date && !Number.isNaN(+date) ? date : undefined;
}

export type DateForm = Exclude<Policy["dates"], "declared" | undefined>;

/** The date for a count since 1970, to the nearest millisecond. It is invalid if the count is out of range. */
export const readUnixTime = (count: number, form: DateForm): Date =>
  // Multiplying the whole count could round the fraction the wrong way.
  new Date(form === "unixSeconds" ? Math.trunc(count) * 1000 + Math.round((count % 1) * 1000) : count);

export const writeDate = (date: Date, form: DateForm): string | number =>
  form === "iso" ? date.toISOString() : form === "unixSeconds" ? +date / 1000 : +date;
