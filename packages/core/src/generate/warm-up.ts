/**
 * The interpreter serves this many calls of each kind before code is generated. Generating costs a few
 * milliseconds, which a schema that is used once, as for a config file, would never earn back.
 */
export const INTERPRETED_CALLS: number = 1;

/** For a text this long, code is generated at the first call, since it earns its cost back at once. */
export const LONG_TEXT: number = 1 << 15;

/** An edit has the interpreter read a shorter part of a text, since setting up the code would cost more than it saves. */
export const LONG_PART: number = 200;
