import { anyOf } from "../lang/clauses.ts";
import type { Query } from "../lang/query.ts";
import type { Callee, Example } from "./callee.ts";
import { isMethod } from "./form.ts";

/** What a call must look like besides its callee. */
export interface CallForm {
  /** The arguments, as a pattern. */
  args?: string;
  /** For a method: the name or the metavariable that it is called on, or the call that it follows. */
  receiver?: string;
  after?: string;
}

/** Each way to write the call: its pattern, and an example. */
function callsOf(
  { syntax, forms: [form = ""], spellings }: Callee,
  { args = "$$$ARGS", receiver, after }: CallForm,
) {
  const written = (segments: readonly string[]): string =>
    (form.startsWith("new ") ? "new " : "") +
    segments.join(isMethod(form) ? "." : syntax.names.separator) +
    (form.endsWith("!") ? "!" : "");
  const sampleArgs = args
    .replace(/\$\$\$\w*/g, "a")
    .replace(/\$([A-Z])\b/g, (_, letter: string) => letter.toLowerCase());
  return spellings.flatMap(({ segments, sample, util, imports }) => {
    const [pattern, example] = [written(segments), written(sample)];
    const variants = (syntax.calleeVariants?.(pattern) ?? []).map((variant) => ({
      pattern: variant.pattern,
      example: variant.sample
        .replace(pattern, example)
        .replace("$RECEIVER", "value")
        .replace("$NAME", sample.at(-1) ?? ""),
    }));
    const receivers: [string, string][] = !isMethod(form)
      ? [["", ""]]
      : receiver?.startsWith("$")
        ? [[receiver, "value"]]
        : receiver
          ? [
              [receiver, receiver],
              [`$OWNER.${receiver}`, `owner.${receiver}`],
            ]
          : after
            ? [[`$RECEIVER.${after}($$$)`, `value.${after}(b)`]]
            : [["$RECEIVER", "value"]];
    // The plain pattern may take a variant's extra syntax for a part of the name, and no other branch is tried then.
    const plain = { pattern, example };
    return (pattern.includes("$NAME") ? [...variants, plain] : [plain, ...variants]).flatMap((each) =>
      receivers.map(([inPattern, inExample]) => ({
        pattern: `${inPattern ? each.pattern.replace("$RECEIVER", () => inPattern) : each.pattern}(${args})`,
        example: `${inExample ? each.example.replace("value", inExample) : each.example}(${sampleArgs})`,
        util,
        imports,
      })),
    );
  });
}

export function callQuery(callee: Callee, form: CallForm = {}): Query {
  return anyOf(
    callsOf(callee, form).map(({ pattern, util }) => ({
      ...callee.syntax.expression(pattern, "call"),
      ...(util && { matches: util }),
    })),
  );
}

/** One call for each way to write it. */
export const callExamples = (callee: Callee, form: CallForm = {}): Example[] =>
  callsOf(callee, form).map(({ example, imports }) => ({ code: example, imports }));
