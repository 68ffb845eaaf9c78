import { ofKinds } from "../../../lang/clauses.ts";
import { typescript } from "../../../lang/typescript/language.ts";
import { eslint } from "../../../linters/eslint.ts";
import { allOf, lines } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { argument, INLINE_FUNCTION, methodCall, TYPED } from "./clauses.ts";

const REMOVAL = methodCall(["removeEventListener", "removeListener", "off"]);

export const removeNewListener: Entry = {
  id: "remove-new-listener",
  language: typescript,
  nature: "bug",
  title: "Remove a listener with the function that was added",
  problem:
    "An inline function or a `bind` call makes a new function, so nothing is removed and the old listener leaks.",
  message:
    "This function was never added, so nothing is removed. Keep the listener in a variable and pass it both times.",
  blindSpots: ["It does not see a new function that comes from another call, such as `debounce(f)`."],
  matcher: {
    rule: allOf("removal", "of-new-function"),
    utils: {
      removal: {
        all: [REMOVAL, { not: { all: [methodCall(["off"]), { not: argument(1, { kind: "string" }) }] } }],
      },
      "of-new-function": argument(2, {
        any: [
          // An empty function is how code probes for the options that a browser supports.
          { ...INLINE_FUNCTION, not: { regex: "\\{\\s*\\}$" } },
          methodCall(["bind"]),
        ],
      }),
    },
  },
  conforming: { rule: { all: [REMOVAL, argument(2, ofKinds(["identifier", "member_expression"]))] } },
  equivalents: [eslint("unicorn/no-invalid-remove-event-listener", ["unicorn/recommended", "unicorn/all"])],
  invalid: [
    lines('window.removeEventListener("resize", this.onResize.bind(this));'),
    lines('socket?.removeListener("data", (chunk) => read(chunk));'),
    lines('emitter.off("close", function () { stop(); });'),
  ],
  invalidIn: [
    { dialects: TYPED, code: lines('node!.removeEventListener("click", (event: Event) => use(event));') },
  ],
  valid: [
    lines('window.removeEventListener("resize", this.onResize);'),
    lines('window.addEventListener("resize", this.onResize.bind(this));'),
    lines('window.removeEventListener("resize", listeners.get(name));'),
    lines('window.removeEventListener("probe", () => {}, options);'),
    lines("lamp.off(delay, () => done());"),
  ],
};
