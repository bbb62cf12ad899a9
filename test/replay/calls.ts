// The calls that the running test has made to Zod.

/** Generative tests make many thousands, of which the first are as good as the rest. */
const MOST_PER_TEST = 1500;

/** A few tests have strings of many megabytes, which say nothing new in each of the modes. */
const isHuge = (input) => typeof input === "string" && input.length > 100_000;

let calls: object[] | undefined;

/** Zod's function `parse`, which also notes each call. */
export function recorded(parse, async) {
  return function recording(schema, input, context, params) {
    if (calls && calls.length < MOST_PER_TEST && !isHuge(input))
      calls.push({ schema, input, context, async });
    return parse(schema, input, context, params);
  };
}

export function startRecording() {
  calls = [];
}

export function stopRecording() {
  const made = calls ?? [];
  calls = undefined;
  return made;
}
