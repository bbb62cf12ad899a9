const TOO_DEEP = Symbol();

/** How generated code hands a whole call to the interpreter, as for input that is too deep. It throws, so that no union tries its next option. */
export function leaveToInterpreter(): never {
  throw TOO_DEEP;
}

/** The engine's stack can end before `maxDepth` does, if that is raised or each level has many wrappers. */
export const isAboutDepth = (error: unknown): boolean =>
  error === TOO_DEEP ||
  (error instanceof Error &&
    /^(RangeError: Maximum call stack|InternalError: too much recursion)/.test(`${error}`));
