/** Thrown by a route to answer with an error. `errors` are the details of a 422. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly extra: { errors?: object[]; headers?: object } = {},
  ) {
    super(message);
  }
}

export function found(value) {
  if (value === undefined) throw new Refusal(404, "Not Found");
  return value;
}

export const invalid = (message) =>
  new Refusal(422, "Validation Failed", { errors: [{ code: "custom", message }] });

export function checkBody(body) {
  if (body?.length > 65_536) throw invalid("body is too long (maximum is 65536 characters)");
}
