// The command. Only the source goes to standard output, so that it can be redirected to a file.
import { readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { frameItemsOfEach } from "@wireshape/core/internal-files";
import { Samples } from "../infer/samples.js";
import { addSamples, inputsOf, type Reading } from "./inputs.js";
import { Progress } from "./progress.js";

const USAGE = `Usage: wireshape infer [FILE | FOLDER]... [options]

Writes a schema that accepts all the samples, as TypeScript, to standard output.

A file holds one JSON document or several, as JSON Lines does, and each is one sample.
A folder stands for its .json, .jsonc, .jsonl and .ndjson files.
With no file, or for "-", standard input is read.

Options:
  --at POINTER   Take the elements of the array at a JSON Pointer, such as /rows, as the samples.
                 For a document that is an array, pass --at "".
  --name NAME    What to call the schema and its type. The default is Root.
  --strict       Refuse unknown members. By default each object captures them.
  --jsonc        Allow comments and trailing commas, as a .jsonc file always does.
  -h, --help     Show this help.
  -v, --version  Show the version.

Example:
  wireshape infer samples/*.json --name Event > event.ts`;

const OPTIONS = {
  at: { type: "string" },
  name: { type: "string" },
  strict: { type: "boolean" },
  jsonc: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const [OK, BAD_INPUT, BAD_USAGE] = [0, 1, 2];

/** This file is also built as CommonJS, which has no `import.meta`. The script that was started is dist/esm/cli.js. */
function version(): string {
  const script = realpathSync(process.argv[1] as string);
  return JSON.parse(readFileSync(join(dirname(script), "../../package.json"), "utf8")).version;
}

const messageOf = (error: unknown): string => (error as Error).message.replace(/^wireshape: /, "");

/** What the arguments ask for: a text to show, or samples to take. Throws if they make no sense. */
function taskOf(args: string[]): string | { paths: string[]; samples: Samples; reading: Reading } {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [command, ...paths] = positionals;
  if (values.help) return USAGE;
  if (values.version) return version();
  if (command !== "infer")
    throw new Error(`expected the command "infer"${command ? `, not ${JSON.stringify(command)}` : ""}`);
  if (!paths.length && process.stdin.isTTY) throw new Error("name some files, or pipe samples in");
  const { at, name, strict, jsonc = false } = values;
  const reading = { jsonc, elements: at === undefined ? undefined : frameItemsOfEach(at) };
  return { paths: paths.length ? paths : ["-"], samples: new Samples({ name, strict }), reading };
}

/** Runs the command, and gives its exit status. */
export async function main(args: string[]): Promise<number> {
  // A reader such as `head` may leave early.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  let task: ReturnType<typeof taskOf>;
  try {
    task = taskOf(args);
  } catch (error) {
    console.error(`wireshape: ${messageOf(error)}\nRun "wireshape --help" to see how it is used.`);
    return BAD_USAGE;
  }
  if (typeof task === "string") {
    console.log(task);
    return OK;
  }
  const progress = new Progress(process.stderr);
  try {
    const inputs = task.paths.flatMap(inputsOf);
    progress.expect(inputs.reduce((total, { size }) => total + size, 0));
    for (const input of inputs) await addSamples(task.samples, input, task.reading, progress);
    const { source } = task.samples.infer();
    progress.clear();
    process.stdout.write(source);
    return OK;
  } catch (error) {
    progress.clear();
    console.error(`wireshape: ${messageOf(error)}`);
    return BAD_INPUT;
  }
}
