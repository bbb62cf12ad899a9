// A node gives its value as it is, so that accepted input costs no allocation. Anything else is a Signal.
import type { Issue, Payload } from "./issue.js";

export class Signal {}

/** A value, or a Signal. */
export type Outcome = unknown;

/** A missing member that stays missing. */
export const ABSENT: Signal = /* @__PURE__ */ new Signal();

/** What a quick way answers for input that it doesn't accept, for a reason that the interpreter will find. */
export const REFUSED: unique symbol = /* @__PURE__ */ Symbol();

export class Failed extends Signal implements Payload {
  constructor(
    /** As far as it got: checks that don't stop at an issue are shown this. */
    public value: unknown,
    public issues: Issue[],
    public aborted?: boolean,
  ) {
    super();
  }
}

export class Pending extends Signal {
  /** The outcome is boxed, because a promise would adopt a value that has a `then`. */
  constructor(readonly promise: Promise<[Outcome]>) {
    super();
  }
}

const box = (outcome: Outcome): [Outcome] | Promise<[Outcome]> =>
  outcome instanceof Pending ? outcome.promise : [outcome];

/** Calls `next` with the outcome once there is one: at once, unless it is pending. */
export const after = (outcome: Outcome, next: (settled: Outcome) => Outcome): Outcome =>
  outcome instanceof Pending
    ? new Pending(outcome.promise.then(([settled]) => box(next(settled))))
    : next(outcome);

export const afterAll = (outcomes: Outcome[], next: (settled: Outcome[]) => Outcome): Outcome =>
  outcomes.some((outcome) => outcome instanceof Pending)
    ? new Pending(
        Promise.all(outcomes.map(box)).then((boxes) => box(next(boxes.map(([settled]) => settled)))),
      )
    : next(outcomes);

export const valueIn = (outcome: Outcome): unknown => (outcome instanceof Failed ? outcome.value : outcome);

export const issuesIn = (outcome: Outcome): Issue[] => (outcome instanceof Failed ? outcome.issues : []);

export const toOutcome = ({ value, issues, aborted }: Payload): Outcome =>
  issues.length ? new Failed(value, issues, aborted) : value;

export const toPayload = (outcome: Outcome): Payload =>
  outcome instanceof Failed
    ? { value: outcome.value, issues: outcome.issues, aborted: outcome.aborted }
    : { value: outcome, issues: [] };

/** Puts `issues` before those of `outcome`. */
export const withIssues = (issues: Issue[], outcome: Outcome): Outcome =>
  issues.length
    ? after(outcome, (settled) =>
        toOutcome({ ...toPayload(settled), issues: issues.concat(issuesIn(settled)) }),
      )
    : outcome;

/** Whether checks must not run on it. */
export const isAborted = (outcome: Outcome): boolean =>
  outcome instanceof Failed && (!!outcome.aborted || outcome.issues.some((issue) => issue.continue !== true));
