// What core and its host (the library that owns the meaning of values) say to each other.
import type { Payload } from "../issues/issue.js";

/** The settings of one call. Core hands the same object on to each callback. */
export interface Env {
  /** `false` if the caller can't wait for a promise. */
  readonly async?: boolean | undefined;
  readonly direction?: "forward" | "backward" | undefined;
  /** No generated code may be used. */
  readonly jitless?: boolean | undefined;
  /** Set for the plans inside another's leaves. If they tried generated code too, callbacks would run more than twice. */
  readonly inPlan?: boolean | undefined;
  /** Set during the pass that precedes checks when encoding. */
  readonly skipChecks?: boolean | undefined;
  /** Set while an encoded value is decoded again, to see that a one-way conversion gives it back. */
  readonly readingBack?: boolean | undefined;
}

/** Host code that validates or converts `payload.value`, and adds to `payload.issues`. */
export type Callback = (payload: Payload, env: Env) => Payload | Promise<Payload>;

/** Whether host code calls nothing of the user's, may call it, or may also return a promise. */
export type Effects = "none" | "calls" | "awaits";

/** Bounds that core can test without the host. They suffice to accept; only the host refuses. */
export interface Limits {
  integer?: boolean;
  min?: number | bigint;
  max?: number | bigint;
  above?: number | bigint;
  below?: number | bigint;
  minLength?: number;
  maxLength?: number;
  /** None is global or sticky. */
  patterns?: RegExp[];
}

/** The checks that follow a node. */
export interface Checks {
  readonly run: Callback;
  /** `"awaits"` if left out. */
  readonly effects?: Effects;
  /** When these hold, `run` would do nothing. */
  readonly limits?: Limits | undefined;
  /** True if they may replace the value, so that a patch can't be merged beneath them. */
  readonly rewrites?: boolean;
  /** True if they may call the user's code on a value of the wrong type. */
  readonly eager?: boolean;
}

/** Points on which a host's older releases differ from the default, which is `false` for each. */
export interface Dialect {
  /** An unknown member stops later checks and pipes, like any other structural issue. */
  readonly unknownAborts?: boolean;
  /** An intersection reports a member that only one side refuses. */
  readonly sidesRefuseAlone?: boolean;
  /** It does so for a record's invalid keys, if not for unknown members. */
  readonly keysRefuseAlone?: boolean;
  /** A tuple of the wrong length gets one issue, which names the full length. */
  readonly bluntTuples?: boolean;
  /** A record's keys are never tried as numbers. */
  readonly stringKeys?: boolean;
  /** A discriminated union's issue doesn't list the tags. */
  readonly unlistedTags?: boolean;
  /** Encoding picks a discriminated union's option by its tag alone. */
  readonly encodesByTag?: boolean;
}
