import picomatch from "picomatch";
import { hasSyntaxError, parse } from "../../engine/engine.ts";
import { dialectNamed } from "../../lang/languages.ts";
import type { Import } from "../../lang/names.ts";
import type { Syntax } from "../../lang/syntax.ts";
import type { Candidate, Rejection } from "../../rule/candidate.ts";
import { candidateFromExamples, candidateOfBan } from "../../shape/example.ts";
import { isMethod } from "../../shape/form.ts";
import type { Dictionary, Meaning } from "./dictionary.ts";
import type { Advice } from "./phrasings.ts";

/** Longer code teaches a design, which no shape of mistake describes. */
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
export async function candidateOfConvention(
  convention: Convention,
  dictionaries: readonly Dictionary[],
): Promise<Candidate | Rejection | undefined> {
  const { bad, good, info, scope } = convention;
  if (bad === good || Math.max(bad.length, good.length) > MAX_CODE_LENGTH) return undefined;
  const inScope = picomatch(scope ?? "**", { dot: true });
  for (const dictionary of dictionaries) {
    const dialect = dialectNamed(info ?? "");
    if (info && !(dialect && dictionary.syntax.language.dialects.includes(dialect))) continue;
    const covered = dictionary.paths.filter((path) => inScope(path));
    const result =
      covered.length > 0 &&
      (await (ofModules(convention, dictionary) ??
        ofNames(convention, dictionary) ??
        ofCode(convention, dictionary)));
    if (!result) continue;
    return "rule" in result && covered.length < dictionary.paths.length ? limitedTo(result, scope) : result;
  }
  return undefined;
}

type Attempt = Promise<Candidate | Rejection> | undefined;

function ofNames({ bad, good }: Advice, { syntax, lookUp }: Dictionary): Attempt {
  const [old, fresh] = [NAME.exec(bad)?.[1], NAME_OR_CALL.exec(good)?.[1]];
  if (old === undefined || fresh === undefined || old === fresh) return undefined;
  const [banned, advised] = [lookUp(old), lookUp(fresh)];
  if (!banned || !advised || !(banned.isInCode || advised.isInCode)) return undefined;
  if (banned.isValue || (advised.isValue && !banned.isInCode && /^[A-Z]/.test(old))) {
    const file = (form: string, { import: one }: Meaning): string =>
      syntax.sample({ imports: one ? [syntax.names.print(one)] : [], body: syntax.bind("value", form) });
    return candidateFromExamples(syntax.language, [
      { before: file(old, banned), after: file(fresh, advised) },
    ]);
  }
  return candidateOfBan(syntax.language, {
    banned: { name: banned.name, module: banned.module, role: "banned" },
    advised: { name: advised.name, module: advised.module, role: "advised" },
  }).then((result) =>
    "rule" in result && advised.isValue ? countingMembers(result, fresh, syntax) : result,
  );
}

/** Where the advice names an object, such as a logger, a call of any of its members follows it. */
function countingMembers(candidate: Candidate, object: string, syntax: Syntax): Candidate {
  const rule = syntax.expression(`${object}${syntax.names.separator}$MEMBER($$$)`, "call");
  return {
    ...candidate,
    conforming: Object.fromEntries(syntax.language.dialects.map(({ name }) => [name, { rule }])),
  };
}

function ofModules({ bad, good }: Advice, { syntax, module }: Dictionary): Attempt {
  const [banned, advised] = [bad, good].map((name) => (/^[\w@./:-]+$/.test(name) ? module(name) : undefined));
  if (!banned || !advised) return undefined;
  const file = (one: Import): string =>
    syntax.sample({ imports: [syntax.names.print(one)], body: syntax.emptyBody });
  return candidateFromExamples(syntax.language, [
    { before: file(banned), after: file({ ...advised, local: banned.local }) },
  ]);
}

/** Examples make up their variables and much else. The calls that tell the two apart must be real. */
function ofCode({ bad, good }: Advice, dictionary: Dictionary): Attempt {
  const { syntax, lookUp } = dictionary;
  if ([bad, good].some((code) => NAME.test(code) || ANNOTATION.test(code))) return undefined;
  const [before = [], after = []] = [bad, good].map((code) =>
    (code.match(CALLEE) ?? []).filter((form) => !syntax.keywords.has(form)),
  );
  const meaningOf = (form: string): Meaning | undefined => {
    const meaning = lookUp(form);
    // Unlike prose, code shows whether a name is a method.
    return form.includes(".")
      ? (meaning ?? lookUp(form.replace(/.*(?=\.)/, "")))
      : isMethod(meaning?.name ?? "")
        ? undefined
        : meaning;
  };
  const differing = [...before, ...after].filter((form) => before.includes(form) !== after.includes(form));
  const meanings = (differing.length > 0 ? differing : before).map(meaningOf);
  const isReal = differing.length === 0 || meanings.every(Boolean);
  if (!isReal || !meanings.some((meaning) => meaning?.isInCode)) return undefined;
  const importsFor = (forms: string[]): Import[] => forms.flatMap((form) => lookUp(form)?.import ?? []);
  const example = {
    before: fileOf(syntax, bad, importsFor(before), good),
    after: fileOf(syntax, good, importsFor(after), bad),
  };
  const parses = (file: string): boolean =>
    /\.\.\.|…/.test(file) ||
    syntax.language.dialects.some((dialect) => !hasSyntaxError(parse(dialect, file)));
  return Object.values(example).every(parses) ? candidateFromExamples(syntax.language, [example]) : undefined;
}

/** An example as a file, with the imports that the document leaves out. */
function fileOf(syntax: Syntax, code: string, needed: readonly Import[], other: string): string {
  if ([code, other].some((each) => syntax.names.imports(each, "example").length > 0)) return code;
  const imports = [...new Set(needed.map(syntax.names.print))];
  if (code.split("\n").some((line) => syntax.functionHead.test(line))) return [...imports, code].join("\n");
  const body = /[;}]$/.test(code) ? code : code + syntax.terminator;
  return syntax.sample({ imports, body, isAsync: /\bawait\b/.test(code + other) });
}

function limitedTo(candidate: Candidate, files: string[] | undefined): Candidate {
  const [first, ...others] = candidate.rule.documents;
  const documents: Candidate["rule"]["documents"] = [
    { ...first, files },
    ...others.map((each) => ({ ...each, files })),
  ];
  return { ...candidate, rule: { ...candidate.rule, documents } };
}
