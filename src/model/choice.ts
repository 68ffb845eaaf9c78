import { Failure } from "../failure.ts";
import { spellingHint } from "../files/yaml.ts";

const PROVIDERS = ["anthropic", "google", "openai", "openai-compatible"] as const;
export type Provider = (typeof PROVIDERS)[number];

export const KEY_VARIABLE = "LINTER_MINER_API_KEY";

/** A model as a person names it. */
export interface ModelChoice {
  /** As `PROVIDER/NAME`. */
  name: string;
  baseUrl?: string;
}

/** Fails on a choice that cannot work, so that a slip shows before the history is read. */
export function assertModelChoice(model: ModelChoice): void {
  parseChoice(model);
}

export function parseChoice(model: ModelChoice): { provider: Provider; id: string; baseUrl?: string } {
  const [, given, id] = /^([^\s/]+)\/(\S.*)$/.exec(model.name.trim()) ?? [];
  if (!given || !id) {
    throw new Failure(
      `"${model.name}" names no model. Write PROVIDER/NAME, where PROVIDER is one of: ${PROVIDERS.join(", ")}.`,
    );
  }
  const provider = PROVIDERS.find((known) => known === given);
  if (!provider) throw new Failure(`"${given}" is no provider of models. ${spellingHint(given, PROVIDERS)}`);
  const baseUrl = model.baseUrl?.trim();
  if (baseUrl) return { provider, id, baseUrl: checkedUrl(baseUrl) };
  if (provider !== "openai-compatible") return { provider, id };
  throw new Failure(
    "An openai-compatible model needs its server's base URL, such as http://localhost:8080/v1.",
  );
}

/** No message repeats the address, which may hold a secret. */
function checkedUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "http:" && url?.protocol !== "https:") {
    throw new Failure(
      "The model's base URL must start with http:// or https://, as in http://localhost:8080/v1.",
    );
  }
  if (url.username || url.password || url.search || url.hash) {
    throw new Failure(
      `The model's base URL must end with its path and hold no user name or password. Put a key in ${KEY_VARIABLE}.`,
    );
  }
  // People paste the address of the endpoint, which the client would append a second time.
  return (
    url.origin +
    url.pathname.replace(/(\/(chat\/completions|responses|messages|models\/[^/]+:generateContent))?\/*$/, "")
  );
}
