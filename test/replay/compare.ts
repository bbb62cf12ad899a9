// Makes each recorded call again, through Zod and through a wire in every mode.
import { inspect } from "node:util";
import { safeEncode, safeEncodeAsync, safeParse, safeParseAsync } from "zod";
import { KINDS } from "./kinds.js";
import { modesOf } from "./modes.js";
import { isSame, outcomeOf } from "./outcome.js";

const show = (value) =>
  inspect(value, { depth: 5, compact: true, breakLength: Infinity, maxArrayLength: 8 }).slice(0, 500);

function throughZod({ schema, input, options, async, encodes }) {
  const [now, later] = encodes ? [safeEncode, safeEncodeAsync] : [safeParse, safeParseAsync];
  const call = async ? later : now;
  const outcome = outcomeOf(() => call(schema, input, options));
  // A thenable may never answer.
  let timer: NodeJS.Timeout;
  const silence = new Promise((resolve) => {
    timer = setTimeout(resolve, 3000, {});
  });
  return Promise.race([outcome, silence]).finally(() => clearTimeout(timer));
}

/** Compares one call in every mode, and returns what Zod gave. */
async function compare(call, tally) {
  const expected = await throughZod(call);
  if (!Object.keys(expected).length) return expected;
  const modes = [...modesOf(call, expected)];
  const differences = [];
  for (const mode of modes) {
    const actual = await outcomeOf(mode.run, mode.operation);
    if (!isSame(expected, actual, call.async)) differences.push({ ...call, mode, expected, actual });
  }
  // A callback that counts, or draws a random value, makes Zod differ from itself.
  if (differences.length && !isSame(expected, await throughZod(call), call.async)) {
    tally.unrepeatable++;
    return expected;
  }
  for (const { name } of modes) tally.compared[name] = (tally.compared[name] ?? 0) + 1;
  const unknown = differences.filter((difference) => {
    const kind = Object.keys(KINDS).find((heading) => KINDS[heading](difference));
    if (kind) tally.known[kind] = (tally.known[kind] ?? 0) + 1;
    return !kind;
  });
  if (unknown.length) {
    tally.unknown.push({
      modes: unknown.map(({ mode }) => mode.name),
      schema: call.schema._zod.def.type,
      input: show(call.input),
      zod: show(expected),
      wire: show(unknown[0].actual),
    });
  }
  return expected;
}

/** Each call is also made in the other of sync and async, and what it gave is sent back the other way. */
export async function replay(calls) {
  const tally = { compared: {}, known: {}, unknown: [], unrepeatable: 0 };
  for (const { schema, input, context, async: wasAsync } of calls) {
    const { direction, async: _, ...given } = context ?? {};
    const options = Object.keys(given).length ? given : undefined;
    for (const async of [wasAsync, !wasAsync]) {
      const call = { schema, input, options, async, encodes: direction === "backward" };
      const result = await compare(call, tally);
      if ("data" in result) await compare({ ...call, input: result.data, encodes: !call.encodes }, tally);
    }
  }
  return tally;
}
