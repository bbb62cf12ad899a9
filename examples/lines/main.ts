// Checks a JSON Lines file of any size. With no argument it checks a short log that has three bad lines.
import { open } from "node:fs/promises";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { explain } from "wireshape";
import { readLines } from "wireshape/stream";
import { Entry } from "./schema.js";

const EXPLAINED = 5;
const LONGEST_LINE = 1 << 20;

/** Replaces the status line, which only a terminal gets. */
function showStatus(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r${text}\x1b[K`);
}

async function* withProgress(path: string): AsyncGenerator<Uint8Array> {
  const file = await open(path);
  const { size } = await file.stat();
  let done = 0;
  let shown = "";
  for await (const chunk of file.createReadStream()) {
    done += chunk.length;
    // A pipe has no size.
    const status = size ? `${Math.floor((100 * done) / size)}%` : `${Math.floor(done / 1e6)} MB`;
    if (status !== shown) showStatus(`Checking: ${status}`);
    shown = status;
    yield chunk;
  }
}

async function check(path: string): Promise<boolean> {
  let [good, bad, complete] = [0, 0, true];
  for await (const result of readLines(Entry, withProgress(path), { maxBytes: LONGEST_LINE })) {
    if (result.success) {
      good++;
      continue;
    }
    complete = !result.fatal;
    if (++bad > EXPLAINED && complete) continue;
    showStatus("");
    console.error(`${explain(result.error, result.text)}\n`);
  }
  showStatus("");
  const unexplained = bad > EXPLAINED ? ` (the first ${EXPLAINED} are shown)` : "";
  console.log(`${good} good, ${bad} bad${unexplained}${complete ? "" : "; the rest was not read"}`);
  return !bad;
}

const name = process.argv[2] ?? fileURLToPath(new URL("requests.jsonl", import.meta.url));
try {
  // npm starts scripts in the project's root, and says where the user was.
  process.exitCode = (await check(resolve(process.env.INIT_CWD ?? "", name))) ? 0 : 1;
} catch (error) {
  console.error(`Can't read ${name}: ${(error as Error).message}`);
  process.exitCode = 1;
}
