import { z } from "zod";
import type { Snapshot } from "../../evidence/snapshot.ts";
import { Failure } from "../../failure.ts";
import { parseYaml, validate } from "../../files/yaml.ts";
import type { Query } from "../../lang/query.ts";
import { type Proved, prove } from "../../prove/prove.ts";
import type { Candidate } from "../../rule/candidate.ts";
import { withException, withIgnored } from "../../rule/edit.ts";
import { parseRule } from "../../rule/read.ts";
import type { Fixtures, Rule } from "../../rule/rule.ts";
import { formatRule } from "../../rule/write.ts";
import { documentProblem } from "../../scan/compile.ts";
import { firesOn } from "../../scan/fires.ts";
import { plural } from "../../words.ts";

/** It can only take findings away. The rule's words, its fix and the node that it reports are out of its reach. */
export const narrowingSchema = z.object({
  unless: z
    .string()
    .max(4000)
    .optional()
    .describe(
      "An ast-grep rule object as YAML, such as `inside: { kind: K, stopBy: end }`. A hit that it matches is spared.",
    ),
  valid: z
    .array(z.string().min(1).max(4000))
    .max(10)
    .optional()
    .describe("With unless: code, with its imports, that the rule reports now and must spare"),
  ignores: z.array(z.string().min(1).max(200)).max(10).optional().describe("Globs of the files to spare"),
});

export type Narrowing = z.output<typeof narrowingSchema>;

/** The candidate with the exceptions. Fails, in words for the model, on those that cannot run or have no fixture. */
export function withNarrowing(
  candidate: Candidate,
  { unless, valid = [], ignores = [] }: Narrowing,
): Candidate {
  const { rule: wide } = candidate;
  const ignoring = ignores.reduce((text, glob) => withIgnored(text, wide, glob), formatRule(wide));
  if (!unless?.trim()) return { ...candidate, rule: parseRule(ignoring, wide.id) };

  const rule = excepting(ignoring, wide, unless);
  const fixtures = rule.documents.flatMap(({ id, dialect }) => {
    const fires = (code: string, own = rule): boolean => firesOn(own, { [dialect.name]: [code] });
    const spared = valid.filter((code) => fires(code, wide) && !fires(code));
    // A real case among the fixtures may be one of the hits that are now spared.
    return candidate.fixtures
      .filter((own) => own.id === id)
      .map(
        (own): Fixtures => ({
          ...own,
          valid: [...new Set([...own.valid, ...spared])],
          invalid: own.invalid.filter((code) => fires(code)),
          ...(own.fixes && { fixes: own.fixes.filter(({ before }) => fires(before)) }),
        }),
      );
  });
  if (fixtures.some(({ invalid }) => invalid.length === 0))
    throw new Failure("That spares the mistake itself: the rule reports none of its invalid fixtures.");
  const isKept = (code: string): boolean => fixtures.some((own) => own.valid.includes(code));
  if (valid.length === 0 || !valid.every(isKept))
    throw new Failure('"valid" needs code that the rule reports now, and that "unless" spares.');
  return { ...candidate, rule, fixtures };
}

/** A dialect that lacks a kind of node which the exception names goes without it. */
function excepting(text: string, { id, documents }: Rule, unless: string): Rule {
  const mapping = z.custom<Query>(
    (value) => value instanceof Object && !Array.isArray(value),
    "give a mapping.",
  );
  const query = validate(mapping, parseYaml(unless, "unless")[0], "unless");
  const problems = parseRule(withException(text, { documents }, query), id).documents.map(documentProblem);
  const fitting = documents.filter((_, index) => !problems[index]);
  if (fitting.length === 0) throw new Failure(`"unless" cannot run: ${problems[0]}`);
  return parseRule(withException(text, { documents: fitting }, query), id);
}

/** The narrower candidate, proved anew. Fails, in words for the model, unless it holds and is better. */
export async function proveNarrower(narrower: Candidate, wide: Proved, snapshot: Snapshot): Promise<Proved> {
  const proved = await prove({ ...narrower, citedHits: undefined }, snapshot);
  const [before, after] = [wide.proof, proved.proof];
  if (!after.accepted) throw new Failure(`The proof refuses it. ${after.reasons.join(" ")}`);
  if (after.hits.length >= before.hits.length) throw new Failure("That spares none of today's hits.");
  if (after.backtest.fixed * 2 < before.backtest.fixed) {
    const fixed = plural(before.backtest.fixed, "fixed site");
    throw new Failure(
      `That spares the mistake itself: of ${fixed}, the rule catches ${after.backtest.fixed}.`,
    );
  }
  // What the first proof changed in the rule is still so.
  return { ...proved, proof: { ...after, remarks: [...new Set([...before.remarks, ...after.remarks])] } };
}
