import { fromQuery } from "wireshape";
import * as edit from "wireshape/edit";
import * as form from "wireshape/form";
import * as http from "wireshape/http";
import * as stream from "wireshape/stream";
import * as z from "zod";

const User = z.object({ id: z.int64() });

export const body = http.readBody(new Response(), User);
export const lines = stream.readLines(User, "");
export const patch = edit.diff(User, { id: 1n }, { id: 2n });
export const patchOf = <T extends z.ZodType>(schema: T, value: z.output<T>) =>
  edit.diff(schema, value, value);
export const submitted = form.safeParseForm(User, new URLSearchParams());
export const errors = submitted.error && form.fieldErrors(submitted.error);
export const Query = fromQuery(User);
export const response = http.readResponse(new Response(), User);
export const functions = { ...edit, ...form, ...http, ...stream };
