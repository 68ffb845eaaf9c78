import { expect, test } from "vitest";
import { goSyntax } from "../../src/lang/go/syntax.ts";
import { calleeOf } from "../../src/shape/callee.ts";
import { wordsOf } from "../../src/shape/swap-words.ts";

const words = (swaps) => {
  const members = Object.entries(swaps).map(([form, into]) => ({
    form,
    into,
    witnesses: [],
    terms: [`${form}(`],
  }));
  return wordsOf(members, calleeOf(goSyntax, members), `\`${members[0].form}\``);
};

test.each([
  [{ isNaN: "Number.isNaN" }, "no-is-nan", "Use `Number.isNaN` instead of `isNaN`."],
  [
    { "log.Say": "log.SayTo", "log.Sayf": "log.SayTof" },
    "prefer-say-to-to-say",
    "Use `log.SayTo` instead of `log.Say`; `log.SayTof` instead of `log.Sayf`.",
  ],
  [
    { "cell.GetInt": ".Get", "cell.GetBool": ".Get", "cell.SetInt": ".Set" },
    "no-cell-calls",
    "Use `.Get()` instead of `cell.GetInt` or `cell.GetBool`; `.Set()` instead of `cell.SetInt`.",
  ],
  [
    { "old.Read": "fresh.Read", "old.Write": "fresh.Write", "old.Open": "fresh.Open" },
    "prefer-fresh-to-old",
    "Take this from `fresh` instead of `old`: it has the same name there.",
  ],
  [
    { "os.IsGone": "errors.Is", "os.IsLate": "errors.Is" },
    "prefer-errors-to-os-is",
    "Use `errors.Is` instead of `os.IsGone` or `os.IsLate`.",
  ],
  [
    { "net.Listen": "listen", "net.Dial": "dial" },
    "no-net-listen-or-dial",
    "Use `listen` instead of `net.Listen`; `dial` instead of `net.Dial`.",
  ],
])("%j is called %s", (swaps, id, message) => {
  expect(words(swaps)).toMatchObject({ id, message });
});

test("a method's receiver is named only where several commits wrote it", () => {
  const message = (commits) => {
    const edit = { into: ".Get", traits: ["written:store.Get"] };
    const member = { form: "cell.Get", into: ".Get", witnesses: commits.map((commit) => ({ commit, edit })) };
    return wordsOf([member], calleeOf(goSyntax, [member]), "it").message;
  };
  expect([message(["a", "a"]), message(["a", "b"])]).toEqual([
    "Use `.Get()` instead of it.",
    "Use `store.Get` instead of it.",
  ]);
});
