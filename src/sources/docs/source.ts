import { createHash } from "node:crypto";
import { outlinesOf } from "../../evidence/sites.ts";
import type { Candidate, Mention } from "../../rule/candidate.ts";
import type { Lead } from "../lead.ts";
import type { Source } from "../source.ts";
import { type Convention, candidateOfConvention } from "./convention.ts";
import { dictionariesOf } from "./dictionary.ts";
import { type ConventionDocument, conventionDocuments } from "./documents.ts";
import { examplesIn } from "./examples.ts";
import { adviceIn, isNormative } from "./phrasings.ts";
import { type Sentence, sentencesOf } from "./sentences.ts";

const MAX_LEADS = 200;
const MAX_LEAD_LENGTH = 2000;
const ABOUT_CODE =
  /\b(style|conventions?|idioms?|patterns?|coding|code (standards|quality)|best practices|error handling|naming|logging)\b/i;
const ABOUT_PROCESS =
  /\b(commits?|pull requests?|PRs?|issues?|sign-off|releas\w+|changelog|documentation|docs|tests?|testing)\b/i;

/** Something that a document lays down. */
interface Demand {
  mention: Mention;
  conventions: Convention[];
  /** What the agent reads if no rule comes of it. Nothing where it is not about code. */
  text?: string;
}

export const docs: Source = {
  name: "docs",
  async suggest({ snapshot }) {
    const documents = await conventionDocuments(snapshot);
    if (documents.length === 0) return { candidates: [] };
    const dictionaries = dictionariesOf(snapshot.sources, await outlinesOf(snapshot, snapshot.sourcePaths));
    const candidates = new Map<string, Candidate>();
    const leads = new Map<string, Lead>();
    for (const document of documents) {
      for (const { mention, conventions, text } of demandsOf(document)) {
        let rules = 0;
        for (const convention of conventions) {
          const result = candidateOfConvention({ ...convention, scope: document.scope }, dictionaries);
          if (result) {
            const key = JSON.stringify(result.rule);
            const mentions = [...(candidates.get(key)?.mentions ?? []), mention];
            candidates.set(key, {
              ...result,
              source: "docs",
              problem: problemOf(document, candidates.get(key)),
              mentions,
            });
            rules++;
          }
        }
        if (text === undefined || (rules > 0 && rules === conventions.length)) continue;
        const key = `docs:${createHash("sha256").update(text).digest("hex").slice(0, 16)}`;
        if (!leads.has(key)) leads.set(key, { key, source: "docs", text, mention });
      }
    }
    return { candidates: [...candidates.values()], leads: [...leads.values()].slice(0, MAX_LEADS) };
  },
};

const problemOf = ({ path }: ConventionDocument, earlier?: Candidate): string =>
  earlier?.problem ?? `The code that this rule reports goes against what \`${path}\` asks for.`;

function demandsOf({ path, blocks }: ConventionDocument): Demand[] {
  return [
    ...sentencesOf(blocks).map((sentence): Demand => {
      const { text, line, headings } = sentence;
      const conventions = adviceIn(text);
      const isLead = conventions.length > 0 || (isNormative(text) && isAboutCode(sentence));
      return {
        mention: { title: text, path, line },
        conventions: /\btest(s|ing)?\b/i.test(headings.slice(1).join(" ")) ? [] : conventions,
        text: isLead ? [...headings.slice(-2), text].join(": ") : undefined,
      };
    }),
    ...examplesIn(blocks).map(({ heading, line, ...convention }): Demand => {
      const title = heading ?? "An example of what not to write";
      const text = `${title}\nNot:\n${convention.bad}\nBut:\n${convention.good}`;
      return {
        mention: { title, path, line },
        conventions: [convention],
        text: text.slice(0, MAX_LEAD_LENGTH),
      };
    }),
  ];
}

/** Guides also lay down how to commit, test and release, which no rule can check. */
function isAboutCode({ text, headings }: Sentence): boolean {
  const start = text.split(" ", 3).join(" ");
  if ([...headings.slice(1), start].some((words) => ABOUT_PROCESS.test(words))) return false;
  const isCode = (code: string): boolean => !/\/|^-|^[\w.-]+ [\w-]|\.(md|ya?ml|json|toml|txt)$/.test(code);
  const spans = [...text.matchAll(/`([^`]+)`/g)].map(([, code = ""]) => code);
  return spans.some(isCode) || headings.some((heading) => ABOUT_CODE.test(heading));
}
