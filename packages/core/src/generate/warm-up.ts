/**
 * The reference serves this many calls of each kind before code is generated. Generating costs a few
 * milliseconds, which a schema that is used once, as for a config file, would never earn back.
 */
export const INTERPRETED_CALLS: number = 1;

/** A text this long earns it back at once. */
export const LONG_TEXT: number = 1 << 15;
