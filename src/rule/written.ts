import { z } from "zod";
import type { Matcher } from "../lang/query.ts";
import type { Candidate } from "./candidate.ts";
import type { Fixtures, Metadata, Rule } from "./rule.ts";

/** What a rule's file remembers of its candidate, so that it can be proved again. People edit it, so nothing is required. */
const remembered = z.object({
  source: z
    .enum(["history", "catalogue", "review", "issue", "discussion", "docs", "agent"])
    .optional()
    .catch(undefined),
  nature: z.enum(["bug", "convention"]).optional().catch(undefined),
  title: z.string().optional().catch(undefined),
  problem: z.string().optional().catch(undefined),
  blindSpots: z.array(z.string()).optional().catch(undefined),
  fixedIn: z.array(z.coerce.string()).optional().catch(undefined),
  apis: z
    .array(
      z.object({
        name: z.string(),
        module: z.string().optional(),
        role: z.enum(["banned", "advised", "word"]),
      }),
    )
    .optional()
    .catch(undefined),
  mentions: z
    .array(
      z.union([
        z.object({ title: z.string(), url: z.string() }),
        z.object({ title: z.string(), path: z.string(), line: z.int() }),
      ]),
    )
    .optional()
    .catch(undefined),
  quotation: z
    .object({
      text: z.string(),
      from: z.union([z.object({ commit: z.string() }), z.object({ path: z.string(), line: z.int() })]),
    })
    .optional()
    .catch(undefined),
  conforming: z.string().optional().catch(undefined),
});

const REMEMBERED_FIXES = 12;
const REMEMBERED_MENTIONS = 5;

export function metadataOf(candidate: Candidate, proof: { fixes: readonly { commit: string }[] }): Metadata {
  const { source, nature, title, problem, blindSpots, apis } = candidate;
  const conforming = candidate.conforming?.[candidate.rule.documents[0].dialect.name];
  return {
    ...(source !== "person" && { source }),
    nature,
    title,
    problem,
    ...(blindSpots.length > 0 && { blindSpots }),
    ...(proof.fixes.length > 0 && {
      fixedIn: proof.fixes.slice(0, REMEMBERED_FIXES).map(({ commit }) => commit.slice(0, 10)),
    }),
    ...(candidate.mentions?.length && { mentions: candidate.mentions.slice(0, REMEMBERED_MENTIONS) }),
    ...(candidate.quotation && { quotation: candidate.quotation }),
    ...(apis && { apis }),
    // On one line, since a reviewer has no need to read it.
    ...(conforming && { conforming: JSON.stringify(conforming) }),
  };
}

/** The candidate for a rule's file, whoever wrote it. */
export function candidateOf(rule: Rule, fixtures: readonly Fixtures[]): Candidate {
  const [first] = rule.documents;
  const {
    source = "person",
    nature = "convention",
    blindSpots = [],
    conforming,
    ...rest
  } = remembered.parse(first.metadata ?? {});
  const matchers = rule.documents.flatMap((document) => {
    const matcher = matcherIn(conforming);
    return matcher ? [[document.dialect.name, matcher] as const] : [];
  });
  return {
    source,
    nature,
    rule,
    fixtures: fixtures.filter(({ id }) => rule.documents.some((document) => document.id === id)),
    blindSpots,
    ...rest,
    title: rest.title ?? (first.message.replace(/\.$/, "") || `Enforce \`${rule.id}\``),
    problem: rest.problem ?? (first.note || first.message || `Code breaks the rule \`${rule.id}\`.`),
    ...(matchers.length > 0 && { conforming: Object.fromEntries(matchers) }),
    isWritten: true,
  };
}

/** The engine checks the rest before it is run. */
function matcherIn(json: string | undefined): Matcher | undefined {
  try {
    const value = JSON.parse(json ?? "");
    return typeof value?.rule === "object" && value.rule !== null ? value : undefined;
  } catch {
    return undefined;
  }
}
