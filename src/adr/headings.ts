import type { AdrConfig } from "../config/adr.ts";
import { countWords, endsWithPhrase, fold, phrases, startsWithPhrase } from "./words.ts";

export type Section = keyof AdrConfig["headings"];

export const SECTION_TITLES: Record<Section, string> = {
  context: "Context",
  decision: "Decision",
  alternatives: "Alternatives Considered",
  consequences: "Consequences",
};

export const SECTIONS: readonly Section[] = ["context", "decision", "alternatives", "consequences"];

interface Names {
  /** Name the section also with other words before or after them, as in "Negative consequences". */
  core: string[];
  /** Name it only as the whole heading. */
  whole: string[];
  /** As `whole`, but too common to trust in a bullet's label or under an option. */
  loose: string[];
}

const NAMES: Record<Section, Names> = {
  context: {
    core: phrases(
      "context, background, motivation, problem statement, problem description",
      "contexte, contexto, contesto, kontext, kontekst, hintergrund, problemstellung, ausgangslage, antecedentes",
      "achtergrond, bakgrund, bakgrunn, baggrund, контекст, 背景, コンテキスト, コンテクスト, 文脈, 上下文, 배경, 맥락, 컨텍스트",
    ),
    whole: phrases(
      "problem, problems, problème, problema, problématique, motivación, motivação, проблема, 課題, 问题",
    ),
    loose: phrases(
      "why, issue, situation, current situation, current state, introduction, forces, need, question",
      "drivers, decision drivers, business case, problem definition, 状況, 経緯",
    ),
  },
  decision: {
    core: phrases(
      "decision, decisions, chosen option, chosen solution, chosen approach, chosen alternative, selected option",
      "selected approach, selected alternative, preferred option, proposed solution, proposed design, proposed approach",
      "decisión, decisiones, decisão, decisione, entscheidung, besluit, beslissing, beslut, beslutning, decyzja",
      "option choisie, solution retenue, opción elegida, решение, 決定, 决定, 决策, 決策, 결정",
    ),
    whole: phrases(
      "resolution, proposal, recommendation, what we decided, decided, propuesta, proposta, 結論, 结论",
    ),
    loose: phrases(
      "how, what, solution, outcome, conclusion, approach, design, detailed design, proposed change, proposed changes",
      "solución, solução, lösung, ergebnis, 方針, 解決策, 解决方案",
    ),
  },
  alternatives: {
    core: phrases(
      "alternatives, alternative, options considered, considered options, other options, rejected options, options évaluées",
      "option considered, evaluated, possible options, possible solutions, considered solutions, solutions considered",
      "other approaches, approaches considered, considered approaches, rejected approaches, rejected ideas, other solutions",
      "alternativas, alternativen, alternatieven, alternativ, alternativer, alternatywy, opciones, opções, opzioni, optionen",
      "opties, options considérées, options envisagées, альтернативы, варианты, 選択肢, 代替案, 検討した案, 备选方案, 替代方案, 可选方案, 选项, 대안",
    ),
    whole: phrases(
      "options, decision options, solution options, design options, options analysis, choices, candidates",
    ),
    loose: phrases("positions, solutions, approaches, why not, comparison"),
  },
  consequences: {
    core: phrases(
      "consequences, consequence, implications, trade offs, tradeoffs, ramifications",
      "consecuencias, consequências, conseguenze, konsequenzen, auswirkungen, gevolgen, consequenties, konsekvenser",
      "konsekwencje, последствия, 影響, 影响, 后果, 後果, 帰結, トレードオフ",
    ),
    whole: phrases(
      "impact, impacts, impacto, impactos, drawbacks, downsides, folgen, 結果, 结果, 결과, 영향",
    ),
    loose: phrases(
      "risks, risk, results, result, effects, outcomes, expected outcomes, anticipated outcomes, pros, cons, benefits, advantages",
      "disadvantages, impact analysis, impact assessment, risques, riesgos, riscos, risiken, リスク, 风险",
    ),
  },
};

/** MADR weighs every option, the chosen one too, under one heading. */
const WEIGHING =
  /^(pros (and )?cons|avantages et inconvenients|vor und nachteile|pros y contras|pros e contras|ventajas y desventajas) .*(option|alternativ|opcion|opco)/;
/** Headings that only mention a section's word, such as "Related decisions". */
const ABOUT =
  /\b(related|other|previous|prior|future|open|pending|deferred|superseded|links?|references?|makers?|making|date|log|records?|history|owners?|status|criteria|matrix|process|factors?|drivers?|facteurs|criteres|factores|criterios|fatores|relacionadas?|liees|fecha)\b|関連|相关|要因|決定者|決定日|驱动/;
const JOINT = /[/&,;:：()（）[\]|・]| [-–—+] | (?:and|et|y|e|und|en|и) |と/i;
const MAX_WORDS = 5;

export interface Naming {
  sections: Section[];
  /** Whether only a common word, or a part of the heading, says so. */
  isLoose: boolean;
}

/** The sections that a heading opens: none, one, or two as in "Decision and consequences". */
export function sectionsNamed(heading: string, config: AdrConfig): Naming {
  const text = heading.slice(0, 200);
  const whole = bare(text);
  const own = SECTIONS.filter((section) => config.headings[section].some((name) => bare(name) === whole));
  if (own.length > 0) return { sections: own, isLoose: false };
  if (WEIGHING.test(whole)) return { sections: ["alternatives", "consequences"], isLoose: false };
  if (/^(option|alternative) (\d+|[a-z])\b/.test(whole)) {
    const isChosen = /\b(chosen|selected)\b/.test(whole) && !/\bnot\b/.test(whole);
    return { sections: isChosen ? ["alternatives", "decision"] : ["alternatives"], isLoose: true };
  }
  // What follows a colon is the subject, as in "Decision: keep the background jobs".
  const parts = (text.split(/[:：]/).find((part) => bare(part) !== "") ?? "").split(JOINT).map(bare);
  const found = parts.map(sectionOfPart).filter((match) => match !== undefined);
  const firm = found.filter(({ isLoose }) => !isLoose);
  const sections = [...new Set((firm.length > 0 ? firm : found).map(({ section }) => section))];
  return { sections, isLoose: firm.length === 0 };
}

function sectionOfPart(part: string): { section: Section; isLoose: boolean } | undefined {
  const find = (test: (names: Names, section: Section) => boolean): Section | undefined =>
    SECTIONS.findLast((section) => test(NAMES[section], section));
  const exact = find(({ core, whole }) => core.includes(part) || whole.includes(part));
  if (exact) return { section: exact, isLoose: false };
  const holds = (word: string): boolean => startsWithPhrase(part, word) || endsWithPhrase(part, word);
  const section =
    find(({ loose }) => loose.includes(part)) ??
    find(
      ({ core }, name) =>
        countWords(part) <= MAX_WORDS && core.some(holds) && !(name === "decision" && ABOUT.test(part)),
    );
  return section && { section, isLoose: true };
}

/** Without its number and its article. */
function bare(heading: string): string {
  return fold(heading).replace(/^(\d+ |[ivx]+ (?=\S))*((the|our|le|la|les|el|die|der) )?/, "");
}
