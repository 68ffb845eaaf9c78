import type { ModelChoice, Provider } from "./choice.ts";

/** What a model's name does not tell, and its server's replies have shown. */
export type Quirk = "renamed-cap" | "modest-cap" | "no-cache" | "reasons";
export type Quirks = Set<Quirk>;

/** A cap on a reply's tokens that models without reasoning accept. */
export const MODEST_CAP = 8192;

const learned = new WeakMap<ModelChoice, Quirks>();

/** They last for the run, so that each costs one refused request. */
export function quirksOf(model: ModelChoice): Quirks {
  const quirks = learned.get(model) ?? new Set();
  learned.set(model, quirks);
  return quirks;
}

/** The quirk that a refusal shows, if the request is worth sending again with it. */
export function quirkIn(
  { statusCode, message, responseBody = "" }: { statusCode?: number; message: string; responseBody?: string },
  { provider, cap, quirks }: { provider: Provider; cap: number; quirks: Quirks },
): Quirk | undefined {
  if (statusCode !== 400 && statusCode !== 422) return undefined;
  const said = `${message} ${responseBody}`;
  const signs: [Quirk, boolean][] = [
    ["renamed-cap", provider === "openai-compatible" && /\buse\W+max_completion_tokens/i.test(said)],
    ["no-cache", provider === "anthropic" && said.includes("cache_control")],
    ["modest-cap", cap > MODEST_CAP && (/max\w*tokens/i.test(said) || said.includes(String(cap)))],
  ];
  return signs.find(([quirk, isShown]) => isShown && !quirks.has(quirk))?.[0];
}
