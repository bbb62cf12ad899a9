// Workloads that hold one operation on one schema against the quickest way that Zod has to do the same.
import { wire } from "wireshape";
import * as z from "zod";
import type { Contender, Target, Workload } from "./measure.js";

export const COMPILED = "`JSON.parse` + `z.compile`";

/** A function, so that each contender gets a schema that no other has warmed up or compiled. */
export type MakeSchema = () => z.ZodType;

export function fromText(schema: z.ZodType): Contender {
  const compiled = z.compile(schema);
  return (text: string) => compiled.parse(JSON.parse(text));
}

/** A string that was built in pieces is joined when first read, and that belongs to the cost of making it. */
export const flat = (text: string): string => (text.charCodeAt(text.length >> 1) ? text : "");

export const reading = (make: MakeSchema, texts: string[], target?: Target): Workload => ({
  inputs: texts,
  ours: wire(make()).parseJson,
  peers: { [COMPILED]: fromText(make()) },
  target,
});

export function readingBytes(make: MakeSchema, texts: string[], target?: Target): Workload {
  const [read, decoder] = [fromText(make()), new TextDecoder("utf-8", { fatal: true })];
  return {
    inputs: texts.map((text) => Buffer.from(text)),
    ours: wire(make()).parseJson,
    peers: { [`\`TextDecoder\` + ${COMPILED}`]: (bytes: Uint8Array) => read(decoder.decode(bytes) as never) },
    target,
  };
}

export function parsing(make: MakeSchema, texts: string[], target?: Target): Workload {
  const [ours, compiled] = [wire(make()), z.compile(make())];
  return {
    inputs: texts.map((text) => JSON.parse(text)),
    ours: (input) => ours.parse(input),
    peers: { "`z.compile`": (input) => compiled.parse(input) },
    target,
  };
}

function valuesOf(make: MakeSchema, texts: string[]): unknown[] {
  const schema = make();
  return texts.map((text) => schema.parse(JSON.parse(text)));
}

export function encoding(make: MakeSchema, texts: string[], target?: Target): Workload {
  const [ours, plain] = [wire(make()), make()];
  return {
    inputs: valuesOf(make, texts),
    ours: (value) => ours.encode(value),
    peers: { "`z.encode`": (value) => z.encode(plain, value) },
    target,
  };
}

export function writing(make: MakeSchema, texts: string[], target?: Target): Workload {
  const [ours, compiled] = [wire(make()), z.compile(make())];
  return {
    inputs: valuesOf(make, texts),
    ours: (value) => flat(ours.stringify(value)),
    peers: { "`z.compile` + `JSON.stringify`": (value) => flat(JSON.stringify(compiled.parse(value))) },
    target,
  };
}
