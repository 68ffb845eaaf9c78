/** What a document says not to write, and what to write instead. Both are as it spells them. */
export interface Advice {
  bad: string;
  /** Empty where it names no replacement. */
  good: string;
}

const CODE = "⟦\\d+⟧";
const BEFORE =
  "(?:(?:the|an?|our|own|plain|raw|bare|direct|built-?in|global|native|deprecated|old|legacy|standard|stdlib|library's|project(?:'s)?|custom|shared|internal) ){0,3}";
const AFTER =
  "(?: (?:functions?|methods?|helpers?|packages?|modules?|class|macros?|wrappers?|calls?|constructors?|statements?|directly|anywhere)){0,2}";
const ONE = `${BEFORE}${CODE}${AFTER}(?: from ${CODE})?`;
const LIST = `${ONE}(?:(?:,? (?:or|and|nor) |, | ?/ ?)${ONE})*`;
const BAD = `(?:(?:using|calling|importing|use|call|import|the use of|calls to) )?(?<bad>${LIST})`;
const GOOD = `(?:using |calling )?(?<good>${LIST})`;
/** A few words of prose that neither turn the meaning round nor set a condition. */
const ASIDE =
  "(?:[ ,;:.—–-]+(?!(?:not|never|is|are|before|after|if|while|without|you)\\b)[\\w'’/]+|(?<=it|they) (?:is|are)){0,12}?[ ,;:.—–(-]+";
const USE = "(?:use|prefer|call|import|favou?r)";
const NEVER = "(?:never|avoid|do not|don['’]t|(?:must|should|shall|may) ?n[o'’]t|stop|^no)(?: ever)?";
const BANNED =
  "(?:(?:is|are) (?:deprecated|banned|forbidden|prohibited|discouraged|disallowed|not allowed)|(?:must|should) (?:(?:not|never) be (?:used|called)|be avoided))";

const ENDS =
  "(?: in (?:new|production|library|this) \\w+)?(?:\\s*(?:$|[.!:;—–]| -)|,? (?:because|since|as it|it) )";

/** Each has a cue, since compiling the whole of them takes longer than reading a guide does. */
const PHRASINGS = [
  [`${NEVER}.*⟦.*${USE}.*⟦`, `${NEVER} ${BAD}${ASIDE}${USE} ${GOOD}`],
  [
    `${USE}.*⟦.*(?:instead of|rather than|in place of|not|never|avoid|don.t) .*⟦`,
    `(?<!(?:not|n['’]t|never|need to) )\\b${USE} ${GOOD}${ASIDE}(?:instead of|rather than|in place of|not|never|avoid|don['’]t) ${BAD}`,
  ],
  ["(?:prefer|favou?r) .*⟦", `(?<!(?:not|n['’]t|never) )\\b(?:prefer|favou?r) ${GOOD} (?:over|to) ${BAD}`],
  ["use .*⟧.* over ", `(?<!(?:not|n['’]t|never) )\\buse ${GOOD} over ${BAD}`],
  ["(?:instead of|rather than) .*⟦.*⟦", `(?:instead of|rather than) ${BAD}${ASIDE}${USE} ${GOOD}`],
  ["replace .*⟦.*⟦", `(?<!(?:not|n['’]t|never) )\\breplace ${BAD} (?:with|by) ${GOOD}`],
  [BANNED, `${BAD} ${BANNED}${ASIDE}(?:in favou?r of|${USE}) ${GOOD}`],
  [
    "preferred|be used",
    `${GOOD} (?:(?:is|are) preferred (?:over|to)|(?:must|should) be (?:used|preferred) (?:instead of|rather than|over)) ${BAD}`,
  ],
  // A ban needs no named replacement, but then the sentence must end with it or with its reason.
  [`${NEVER} .*⟦`, `${NEVER} (?=using|calling|importing|use|call|import|⟦)${BAD}${ENDS}`],
  [BANNED, `^\\W*${BAD} ${BANNED}${ENDS}`],
].map(([cue = "", whole = ""]) => ({ cue: new RegExp(cue, "is"), whole: new RegExp(whole, "i") }));

/** A permission, an example, an exception or advice for tests gives no rule for all production code. */
const HEDGE =
  /\b(?:you (?:can|could|may|might)(?! not)|e\.g|for (?:example|instance)|unless|except|(?:in|for|writing) (?:\w+ )?tests?)\b/i;

export function adviceIn(sentence: string): Advice[] {
  const spans: string[] = [];
  const prose = sentence
    .replace(/[⟦⟧]/g, "")
    // Sphinx writes a name as :func:`~a.b`.
    .replace(/(?:(?::\w+)+:)?`~?([^`]+)`/g, (_, code: string) => `⟦${spans.push(code.trim()) - 1}⟧`);
  if (spans.length === 0) return [];
  const plain = prose.replace(/ \((?!not |never |instead of |rather than |use )[^()]*\)/gi, "");
  const found = PHRASINGS.map(({ cue, whole }) => (cue.test(plain) ? whole.exec(plain) : null)).find(Boolean);
  if (!found || HEDGE.test(plain.slice(0, found.index + found[0].length)) || isLimited(prose)) return [];
  const codeIn = (list = ""): string[] =>
    [...list.matchAll(/(?<! from )⟦(\d+)⟧/g)].map(([, index]) => spans[Number(index)] ?? "");
  const { bad, good } = found.groups ?? {};
  return paired(codeIn(bad), good === undefined ? [""] : codeIn(good));
}

const isLimited = (prose: string): boolean =>
  /\b(?:unless|except(?:ion:)?|(?:in|for) (?:\w+ )?tests?)(?!\w)/i.test(prose);

/** Lists of one length go together in order. A choice of replacements gives the first. */
export function paired(bad: readonly string[], good: readonly string[]): Advice[] {
  return bad.flatMap((each, index) => {
    const replacement = good[good.length === bad.length ? index : 0];
    return replacement === undefined ? [] : { bad: each, good: replacement };
  });
}

export const isNormative = (sentence: string): boolean =>
  /\b(?:must|never|always|avoid|prefer(?:red)?|should(?:n['’]t)?|do not|don['’]t|instead|rather than|deprecated|forbidden|banned)\b|(?:^|[:—–] )(?:use|no) /i.test(
    sentence.replace(/`[^`]*`/g, "code"),
  );
