import { expect, test } from "vitest";
import { assertModelChoice, parseChoice } from "../../src/model/choice.ts";

test.each([
  [{ name: "some-model" }, "Write PROVIDER/NAME"],
  [{ name: "openai/" }, "Write PROVIDER/NAME"],
  [{ name: "antropic/m" }, 'Did you mean "anthropic"?'],
  [{ name: "openai-compatible/m", baseUrl: " " }, "needs its server's base URL"],
  [{ name: "openai/m", baseUrl: "localhost:8080" }, "must start with http"],
  [{ name: "openai/m", baseUrl: "http://me:hunter2@127.0.0.1/v1" }, /^(?!.*hunter2).*no user name/],
])("%j is refused", (model, message) => {
  expect(() => assertModelChoice(model)).toThrow(message);
});

test("a name may hold slashes, and a pasted endpoint is cut back to its base", () => {
  const baseUrl = "http://127.0.0.1:8080/v1";
  for (const end of ["", "/", "/chat/completions", "/models/gemini:generateContent"]) {
    expect(parseChoice({ name: "openai-compatible/team/model:7b", baseUrl: baseUrl + end })).toEqual({
      ...{ provider: "openai-compatible", id: "team/model:7b", baseUrl },
    });
  }
});
