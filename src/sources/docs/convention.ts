import picomatch from "picomatch";
import { ANY_MEMBER, anchorClause, isMethod } from "../../facts/anchor.ts";
import { dialectNamed } from "../../lang/languages.ts";
import type { Import } from "../../lang/names.ts";
import type { Syntax } from "../../lang/syntax.ts";
import { completed } from "../../learn/examples.ts";
import { importsOfSnippet } from "../../learn/snippet.ts";
import type { Candidate } from "../../rule/candidate.ts";
import { withDocuments } from "../../rule/documents.ts";
import { learnFromFiles } from "../examples/examples.ts";
import type { Dictionary, Meaning } from "./dictionary.ts";
import type { Advice } from "./phrasings.ts";

/** Longer code teaches a design, which no rule describes. */
const MAX_CODE_LENGTH = 2000;
const FORM = /(?:new )?\.?[A-Za-z_$][\w$]*(?:(?:\.|::)[A-Za-z_$][\w$]*)*!?/.source;
const NAME = new RegExp(`^(${FORM})(?:\\((?:\\.\\.\\.|…)?\\))?$`);
const NAME_OR_CALL = new RegExp(`^(${FORM})(?:\\([^()]*\\))?$`);
/** An attribute or a decorator on its own only looks like a call. */
const ANNOTATION = /^(?:#!?\[|@).*$/;
const CALLEE = new RegExp(`${FORM}(?=\\()`, "g");

/** What a document asks for, from a sentence or a pair of examples. */
export interface Convention extends Advice {
  /** What a code block says that its language is. */
  info?: string;
  /** The globs of the code that the document speaks of. */
  scope?: string[];
}

/** The rule, in the commonest language in which the convention's names are real. Nothing if there is none. */
export function candidateOfConvention(
  convention: Convention,
  dictionaries: readonly Dictionary[],
): Candidate | undefined {
  const { bad, good, info, scope } = convention;
  if (bad === good || Math.max(bad.length, good.length) > MAX_CODE_LENGTH) return undefined;
  const inScope = picomatch(scope ?? "**", { dot: true });
  for (const dictionary of dictionaries) {
    const dialect = dialectNamed(info ?? "");
    if (info && !(dialect && dictionary.syntax.language.dialects.includes(dialect))) continue;
    const covered = dictionary.paths.filter((path) => inScope(path));
    const result =
      covered.length > 0 &&
      (ofModules(convention, dictionary) ??
        ofNames(convention, dictionary) ??
        ofCode(convention, dictionary));
    if (!result) continue;
    return covered.length < dictionary.paths.length
      ? withDocuments(result, (each) => ({ ...each, files: scope }))
      : result;
  }
  return undefined;
}

type Attempt = Candidate | undefined;

/** "Use this, not that" is taught to the learner as the smallest fix that says so. */
function ofNames({ bad, good }: Advice, { syntax, lookUp }: Dictionary): Attempt {
  const [old, fresh] = [NAME.exec(bad)?.[1], NAME_OR_CALL.exec(good)?.[1]];
  if (old === undefined || old === fresh || (good !== "" && fresh === undefined)) return undefined;
  const [banned, advised] = [lookUp(old), fresh === undefined ? undefined : lookUp(fresh)];
  if (!banned || (fresh && !advised) || !(banned.isInCode || advised?.isInCode || !fresh)) return undefined;
  const isValue = banned.isValue || (advised?.isValue === true && !banned.isInCode && /^[A-Z]/.test(old));
  const use = (form: string, { name, isValue: isObject }: Meaning): string => {
    const spelt = isMethod({ name }) ? `input${name}` : form;
    // Where the advice names an object, such as a logger, a call of any of its members follows it.
    return isValue ? spelt : `${spelt}${isObject ? `${syntax.names.separator}member` : ""}(input)`;
  };
  const file = (code: string, one: Import | undefined): string =>
    syntax.sample({ imports: one ? [syntax.names.print(one)] : [], body: syntax.bind("value", code) });
  const after = fresh && advised ? file(use(fresh, advised), advised.import) : file("input", undefined);
  const written = banned.short ?? { form: old, import: banned.import };
  const found = learnFromFiles(syntax, [{ before: file(use(written.form, banned), written.import), after }]);
  return found && fresh && advised?.isValue && !isValue ? ofAnyMember(found, fresh, syntax) : found;
}

function ofAnyMember(candidate: Candidate, object: string, syntax: Syntax): Candidate {
  const member = `${object}${syntax.names.separator}member()`;
  const rule = anchorClause(syntax, [
    { type: "call", name: `${object}${syntax.names.separator}${ANY_MEMBER}` },
  ]);
  const { fixtures, ...rest } = withDocuments(candidate, ({ fix: _, ...document }) => ({
    ...document,
    message: document.message.replace(member, object),
  }));
  return {
    ...rest,
    fixtures: fixtures.map(({ fixes: _, ...own }) => own),
    title: candidate.title.replace(member, object),
    apis: candidate.apis?.filter(({ role }) => role !== "advised"),
    conforming: Object.fromEntries(syntax.language.dialects.map(({ name }) => [name, { rule }])),
  };
}

function ofModules({ bad, good }: Advice, { syntax, module }: Dictionary): Attempt {
  const [banned, advised] = [bad, good].map((name) => (/^[\w@./:-]+$/.test(name) ? module(name) : undefined));
  if (!banned || !advised) return undefined;
  const file = (one: Import): string =>
    syntax.sample({ imports: [syntax.names.print(one)], body: syntax.emptyBody });
  return learnFromFiles(syntax, [{ before: file(banned), after: file({ ...advised, local: banned.local }) }]);
}

/** Examples make up their variables and much else. The calls that tell the two apart must be real. */
function ofCode({ bad, good }: Advice, dictionary: Dictionary): Attempt {
  const { syntax, lookUp } = dictionary;
  if ([bad, good].some((code) => code === "" || NAME.test(code) || ANNOTATION.test(code))) return undefined;
  const [before = [], after = []] = [bad, good].map((code) =>
    (code.match(CALLEE) ?? []).filter((form) => !syntax.keywords.has(form)),
  );
  const meaningOf = (form: string): Meaning | undefined => {
    const meaning = lookUp(form);
    // Unlike prose, code shows whether a name is a method.
    return form.includes(".")
      ? (meaning ?? lookUp(form.replace(/.*(?=\.)/, "")))
      : isMethod({ name: meaning?.name ?? "" })
        ? undefined
        : meaning;
  };
  const differing = [...before, ...after].filter((form) => before.includes(form) !== after.includes(form));
  const meanings = (differing.length > 0 ? differing : before).map(meaningOf);
  const isReal = differing.length === 0 || meanings.every(Boolean);
  if (!isReal || !meanings.some((meaning) => meaning?.isInCode)) return undefined;
  const needed = [...before, ...after].flatMap((form) => lookUp(form)?.import ?? []);
  const hasImports = [bad, good].some((code) => importsOfSnippet(syntax.language, code).length > 0);
  // An ellipsis stands for arguments that do not matter.
  const [old = "", fresh = ""] = [bad, good].map((code) =>
    code.replace(/(?<=[(,] ?)(?:\.\.\.|…)(?=[,)])/g, "rest"),
  );
  const files = completed(syntax, { before: old, after: fresh }, hasImports ? [] : needed);
  return files && learnFromFiles(syntax, [files]);
}
