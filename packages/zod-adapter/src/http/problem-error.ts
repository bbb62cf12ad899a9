import { misuse } from "@wireshape/core/internal";
import { type Problem, problemResponse } from "./problem.js";

/** The option that says who answers a refused request. */
export interface ProblemOptions {
  /** `"throw"` hands a `ProblemError` to the framework's error handler. Default `"reply"`: the adapter sends the problem. */
  readonly onProblem?: "reply" | "throw" | undefined;
}

/** A refused request, as the error that an adapter raises under `onProblem: "throw"`. */
export class ProblemError extends Error {
  override readonly name = "ProblemError";
  readonly problem: Problem;
  readonly status: Problem["status"];
  readonly statusCode: Problem["status"];
  /**
   * The headers of a 415 that say what is accepted. Express and Fastify send an error's `headers` with a body
   * of their own, so the problem's `content-type` is not among them.
   */
  readonly headers: Readonly<Record<string, string>>;

  constructor(problem: Problem) {
    super(problem.detail);
    const { "content-type": _, ...headers } = problem.headers ?? {};
    this.problem = problem;
    this.status = this.statusCode = problem.status;
    this.headers = headers;
  }

  /** The error that Hono gets is of Hono's own class, so `instanceof` goes by what an error has. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it is a subclass where one inherits this
    if (this !== ProblemError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return value instanceof Error && "problem" in value && "getResponse" in value;
  }

  /** The problem as a Fetch `Response`. Hono's default error handler answers with it. */
  getResponse(): Response {
    return problemResponse(this.problem);
  }
}

/** Whether a problem goes to the error handler. Throws on a misspelt value. */
export function throwsProblems({ onProblem }: ProblemOptions): boolean {
  if (onProblem !== undefined && onProblem !== "reply" && onProblem !== "throw")
    misuse('the option onProblem must be "reply" or "throw"');
  return onProblem === "throw";
}
