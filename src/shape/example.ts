import type { Change } from "../history/commit.ts";
import type { Language } from "../lang/language.ts";
import type { Import } from "../lang/names.ts";
import type { Syntax } from "../lang/syntax.ts";
import { syntaxOf } from "../lang/syntaxes.ts";
import type { Api, Candidate, Rejection } from "../rule/candidate.ts";
import { firesOn } from "../scan/fires.ts";
import { kebab } from "./form.ts";
import type { Pair } from "./pairs.ts";
import { candidateOfMistake, candidatesOfPairs } from "./pairs.ts";
import type { Mistake } from "./shape.ts";
import { swap } from "./swap.ts";

const unmined = ({ title }: Language): Rejection => ({
  id: "example",
  reason: `No shape of mistake is known for ${title}.`,
});

/** The rule that tells every `before` from its `after`. */
export async function candidateFromExamples(
  language: Language,
  examples: readonly Omit<Pair, "path">[],
): Promise<Candidate | Rejection> {
  const syntax = syntaxOf(language);
  if (!syntax) return unmined(language);
  const path = `example.${language.dialects[0].extensions[0]}`;
  const whole = (code: string, other: string): string =>
    [code, other].some(
      (each) =>
        syntax.names.imports(each, path).length > 0 ||
        each.split("\n").some((line) => syntax.functionHead.test(line)),
    )
      ? code
      : syntax.sample({ imports: [], body: code.trim(), isAsync: /\bawait\b/.test(code + other) });
  const pairs = examples.map(({ before, after }) => ({
    path,
    before: whole(before, after),
    after: whole(after, before),
  }));
  const results = await candidatesOfPairs(pairs);
  const [{ name }] = language.dialects;

  const fitting = results.find(
    (result) =>
      "rule" in result &&
      pairs.every(
        ({ before, after }) =>
          firesOn(result.rule, { [name]: [before] }) && !firesOn(result.rule, { [name]: [after] }),
      ),
  );
  const reason = "No shape of mistake tells the bad code from the good: see docs/mining.md for the shapes.";
  return fitting ?? results.find((result) => "reason" in result) ?? { id: "example", reason };
}

/** The rule for "use this, not that". A name without a module is matched as it is written. */
export async function candidateOfBan(
  language: Language,
  { banned, advised }: { banned: Api; advised?: Api },
): Promise<Candidate | Rejection> {
  const syntax = syntaxOf(language);
  if (!syntax) return unmined(language);
  const [old, fresh] = [banned, advised].map((api) => api && spelt(syntax, api));
  if (!old || !fresh) return { id: kebab("no", banned.name), reason: "Nothing says what to write instead." };
  const edit = {
    shape: swap.name,
    form: old.form,
    into: fresh.form,
    traits: ["call"],
    line: 1,
    before: "",
    after: "",
  };
  const change: Change = { path: "", runs: [], terms: "", declared: [], imported: [], edits: [edit] };
  const witnesses = [
    {
      edit,
      change,
      from: old.imports[0],
      to: fresh.imports[0],
      commit: { id: "", time: 0, author: "", subject: "", changes: [change] },
    },
  ];
  const mistake: Mistake = {
    shape: swap,
    syntax,
    form: old.form,
    into: fresh.form,
    witnesses,
    undone: [],
    probes: [],
  };
  return candidateOfMistake(mistake, async (_, side) => (side === "before" ? old : fresh).imports);
}

function spelt({ names }: Syntax, { name, module }: Api): { form: string; imports: Import[] } {
  if (module === undefined) return { form: name, imports: [] };
  const path = name.replace(/^new |!$/g, "").split(/\.|::/);
  const [way] = names
    .ways({ module, owners: path.slice(0, -1), names: path.slice(-1) })
    .filter(({ sample }) => sample);
  const one = way?.sample && {
    ...way.sample,
    local: way.head.startsWith("$")
      ? (way.sample.path.at(-1) ?? module.replace(/.*[/:]/, "").replace(/\W/g, "_"))
      : way.local,
  };
  const form = [one?.local ?? module, ...path.slice(way?.covers ?? 0)].join(names.separator);
  return { form: name.startsWith("new ") ? `new ${form}` : form, imports: one ? [one] : [] };
}
