const TOO_DEEP = Symbol();

/** How generated code refuses input that is too deep: by throwing, so that no union goes on to its next option. */
export function throwTooDeep(): never {
  throw TOO_DEEP;
}

/** The engine's stack can end before `maxDepth` does, if that is raised or each level has many wrappers. */
export const isAboutDepth = (error: unknown): boolean =>
  error === TOO_DEEP ||
  (error instanceof Error &&
    /^(RangeError: Maximum call stack|InternalError: too much recursion)/.test(`${error}`));
