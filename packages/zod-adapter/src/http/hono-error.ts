import type { Problem } from "./problem.js";
import { ProblemError } from "./problem-error.js";

/**
 * A `ProblemError` that is also an `HTTPException`, the only error whose status Hono's default handler keeps before 4.5.
 * The class is loaded here, so that the entry itself loads without Hono.
 */
export async function honoError(problem: Problem): Promise<ProblemError> {
  const error = new ProblemError(problem);
  try {
    const { HTTPException } = await import("hono/http-exception");
    const exception = new HTTPException(problem.status, { message: error.message });
    return Object.assign(exception, error, { getResponse: error.getResponse });
  } catch {
    // Hono goes by another name, as it does from JSR.
    return error;
  }
}
