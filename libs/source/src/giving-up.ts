// Work that is given up by throwing an error of one class. Any other error passes.

type Class<Fault> = abstract new (...given: never[]) => Fault;

export function resultOrFault<Result, Fault>(fault: Class<Fault>, work: () => Result): Result | Fault {
  try {
    return work();
  } catch (error) {
    if (error instanceof fault) return error;
    throw error;
  }
}

/** Undefined where the work is given up. */
export function attempt<Result>(fault: Class<Error>, work: () => Result): Result | undefined {
  const result = resultOrFault(fault, work);
  return result instanceof fault ? undefined : result;
}
