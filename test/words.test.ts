import { expect, test } from "vitest";
import { kebab } from "../src/words.ts";

test.each([
  ["no Events.on", "no-events-on"],
  [
    "uncaught OnCompletedFailedException from Subscriber.onCompleted",
    "uncaught-on-completed-failed-exception-from-subscriber",
  ],
  [
    "uncaught OnErrorNotImplementedException from AbstractionOfSubscriber",
    "uncaught-on-error-not-implemented-exception-from-abstraction",
  ],
  [
    "uncaught UnsupportedOperationInTransactionException from Subscriber",
    "uncaught-unsupported-operation-in-transaction-exception",
  ],
])("%s is the id %s", (words, id) => {
  expect(kebab(words)).toBe(id);
});
