import { Failure } from "../failure.ts";

/** A pull request's broken file is a reason for a verdict, not a reason to stop. */
export function attempt<Value>(parse: () => Value): Value | Failure {
  try {
    return parse();
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}

export async function attemptAsync<Value>(work: () => Promise<Value>): Promise<Value | Failure> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}
