// Finds the files that the arguments name, and streams their samples.
import { createReadStream, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { getSystemErrorMap } from "node:util";
import { explain, JSONC_HINT } from "@wireshape/core/internal";
import { type Framing, frameDocuments, frameLines, PRETTY_HINTS } from "@wireshape/core/internal-files";
import { unknown } from "zod";
import type { Samples } from "../infer/samples.js";
import { type RecordFailure, readStream } from "../stream/read.js";
import type { Progress } from "./progress.js";

export interface Input {
  readonly name: string;
  /** NaN for a pipe. */
  readonly size: number;
  open(): AsyncIterable<Uint8Array>;
}

const SAMPLE_FILE = /^[^.].*\.(json[cl]?|ndjson)$/i;
const LINES_FILE = /\.(jsonl|ndjson)$/i;

function unreadable(name: string, error: unknown): Error {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return new Error(`can't read ${name}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`);
}

/** Throws if there is no such file, or the folder has no samples. */
export function inputsOf(path: string): Input[] {
  if (path === "-") return [{ name: "standard input", size: Number.NaN, open: () => process.stdin }];
  let names: string[];
  try {
    const stats = statSync(path);
    const size = stats.isFile() ? stats.size : Number.NaN;
    if (!stats.isDirectory()) return [{ name: path, size, open: () => createReadStream(path) }];
    names = readdirSync(path).filter((name) => SAMPLE_FILE.test(name));
  } catch (error) {
    throw unreadable(path, error);
  }
  if (!names.length) throw new Error(`the folder ${path} has no .json, .jsonc, .jsonl or .ndjson files`);
  return names.sort().flatMap((name) => inputsOf(join(path, name)));
}

async function* watched(input: Input, progress: Progress): AsyncGenerator<Uint8Array> {
  try {
    for await (const chunk of input.open()) {
      progress.advance(chunk.length);
      yield chunk;
    }
  } catch (error) {
    throw unreadable(input.name, error);
  }
}

function refusal(name: string, { error, text }: RecordFailure<ReturnType<typeof unknown>>): Error {
  const { line, column } = error.issues[0]?.position ?? error.start;
  // The advice to a program is not that to someone at a shell.
  const explained = PRETTY_HINTS.reduce(
    (message, hint) => message.replace(hint, "; name the file .json"),
    explain(error, text).replace(JSONC_HINT, ", unless you pass --jsonc"),
  );
  return new Error(`${name}:${line}:${column}: this sample can't be read\n\n${explained}`);
}

/** How the arguments say that files are read. */
export interface Reading {
  readonly jsonc: boolean;
  /** Finds the elements that `--at` points to. */
  readonly elements: Framing | undefined;
}

/** Throws for the first sample that can't be read, and for a file without any. */
export async function addSamples(
  samples: Samples,
  input: Input,
  { jsonc, elements }: Reading,
  progress: Progress,
): Promise<void> {
  const syntax = jsonc || /\.jsonc$/i.test(input.name) ? "jsonc" : undefined;
  const options = { syntax } as const;
  // Documents are found by their brackets, but where lines are promised, a broken one is shown where it is.
  const framing = elements ?? (LINES_FILE.test(input.name) ? frameLines : frameDocuments);
  const accepted = (value: unknown, text: string): undefined => void samples.add(value, text, options);
  let isEmpty = true;
  for await (const failure of readStream(unknown(), watched(input, progress), framing, options, accepted)) {
    if (failure) throw refusal(input.name, failure);
    isEmpty = false;
  }
  // One page of results may have no rows.
  if (isEmpty && !elements) throw new Error(`${input.name} has no samples`);
}
