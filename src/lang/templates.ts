import { cppTemplates, cTemplates } from "./c/templates.ts";
import { csharpTemplates } from "./csharp/templates.ts";
import { goTemplates } from "./go/templates.ts";
import { hclTemplates } from "./hcl/templates.ts";
import { javaTemplates } from "./java/templates.ts";
import { kotlinTemplates } from "./kotlin/templates.ts";
import type { Dialect } from "./language.ts";
import { languageOf } from "./languages.ts";
import { phpTemplates } from "./php/templates.ts";
import { pythonTemplates } from "./python/templates.ts";
import { rubyTemplates } from "./ruby/templates.ts";
import { rustTemplates } from "./rust/templates.ts";
import type { TemplateForms } from "./templates-forms.ts";
import { typescriptTemplates } from "./typescript/templates.ts";

const byLanguage: Record<string, (dialect: Dialect) => TemplateForms> = {
  go: () => goTemplates,
  typescript: typescriptTemplates,
  python: () => pythonTemplates,
  rust: () => rustTemplates,
  java: () => javaTemplates,
  ruby: () => rubyTemplates,
  php: () => phpTemplates,
  csharp: () => csharpTemplates,
  kotlin: () => kotlinTemplates,
  c: () => cTemplates,
  cpp: () => cppTemplates,
  hcl: () => hclTemplates,
};

export function templateFormsOf(dialect: Dialect): TemplateForms {
  const forms = byLanguage[languageOf(dialect).id]?.(dialect);
  if (!forms) throw new Error(`The dialect ${dialect.name} has no forms for the templates.`);
  return forms;
}
