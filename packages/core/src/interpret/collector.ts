import { setOwn } from "../base/values.js";
import type { Issue } from "../issues/issue.js";
import { endsWork, under } from "../issues/issues.js";
import { ABSENT, after, afterAll, Failed, type Outcome, Pending, valueIn } from "../issues/outcome.js";
import type { Context } from "./context.js";

/** How many callbacks may be unanswered before an array lets them settle. */
export const MAX_PENDING = 1000;

/** Gathers the outcomes of a container's children. Hot loops make one only at their first Signal. */
export class Collector {
  /** True once further children are not worth running. */
  stopped = false;
  /** Issues that don't count towards `maxIssues`, because an intersection may withdraw them. */
  allowance = 0;
  private readonly issues: Issue[] = [];
  private readonly waiting: Outcome[] = [];

  constructor(private readonly cx: Context) {}

  /** Returns `stopped`. */
  report(issues: Issue[]): boolean {
    for (const issue of issues) this.issues.push(issue);
    this.stopped ||= this.issues.length > this.cx.maxIssues + this.allowance;
    return this.stopped;
  }

  /** Stores a child's value as `target[key]`, and its issues beneath `steps`. Returns `stopped`. */
  put(target: object, key: PropertyKey, outcome: Outcome, ...steps: PropertyKey[]): boolean {
    if (outcome instanceof Pending) {
      // Holds the member's place, so that the order doesn't depend on timing.
      setOwn(target, key, undefined);
      this.waiting.push(after(outcome, (settled) => this.put(target, key, settled, ...steps)));
      return this.stopped;
    }
    const value = valueIn(outcome);
    if (value !== ABSENT) setOwn(target, key, value);
    else if (Object.hasOwn(target, key)) Reflect.deleteProperty(target, key);
    if (!(outcome instanceof Failed)) return this.stopped;
    this.stopped ||= endsWork(outcome);
    return this.report(under(outcome.issues, ...steps));
  }

  /** Whether to let the pending children settle before starting more, so that `maxIssues` can stop the work. */
  get isCrowded(): boolean {
    return (
      this.waiting.length > 0 && this.cx.pending.count > MAX_PENDING && Number.isFinite(this.cx.maxIssues)
    );
  }

  /** Calls `next` once the children so far have settled. */
  settle(next: () => Outcome): Outcome {
    return afterAll(this.waiting.splice(0), next);
  }

  finish(value: unknown): Outcome {
    const result = (): Outcome => (this.issues.length ? new Failed(value, this.issues, this.stopped) : value);
    return this.waiting.length ? this.settle(result) : result();
  }
}
