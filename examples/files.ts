// What the command-line examples share.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { explain } from "wireshape";
import type * as z from "zod";

function exit(message: string): never {
  console.error(message);
  process.exit(1);
}

/** The bytes of a file named on the command line. npm starts scripts in the project's root, and says where the user was. */
export function readArgument(file: string): Uint8Array {
  try {
    return readFileSync(resolve(process.env.INIT_CWD ?? "", file));
  } catch (error) {
    return exit(`Can't read ${file}: ${(error as Error).message}`);
  }
}

export const decodeOrExit = <Data>(
  result: z.ZodSafeParseResult<Data>,
  name: string,
  bytes: Uint8Array,
): Data => (result.success ? result.data : exit(`${name} is refused:\n\n${explain(result.error, bytes)}`));
