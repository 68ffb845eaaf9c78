import { createAnthropic } from "@ai-sdk/anthropic";
import { createGoogleGenerativeAI } from "@ai-sdk/google";
import { createOpenAI } from "@ai-sdk/openai";
import { createOpenAICompatible } from "@ai-sdk/openai-compatible";
import {
  APICallError,
  generateText,
  jsonSchema,
  type LanguageModel,
  type ModelMessage,
  RetryError,
} from "ai";
import { z } from "zod";
import { messageOf } from "../failure.ts";
import { shorten } from "../github/text.ts";
import type { Budget } from "./budget.ts";
import { KEY_VARIABLE, type ModelChoice, type Provider, parseChoice } from "./choice.ts";
import { MODEST_CAP, type Quirks, quirkIn, quirksOf } from "./quirks.ts";
import { withoutSecrets } from "./secrets.ts";
import type { Tool } from "./tool.ts";
import { send } from "./transport.ts";

// The SDK would print them to stdout, where our results go.
globalThis.AI_SDK_LOG_WARNINGS = false;

export interface Request {
  system: string;
  messages: ModelMessage[];
  tools: readonly Tool[];
}

export interface Reply {
  text: string;
  /** The calls that name a tool and whose input is JSON. The SDK answers the others in `messages`. */
  calls: { id: string; name: string; input: unknown }[];
  hasCalls: boolean;
  isCut: boolean;
  /** The server's word for why the reply ended, where that was neither the model's choice nor the cap. */
  interruption?: string;
  /** What the reply adds to the conversation. */
  messages: ModelMessage[];
}

interface Settings {
  baseURL: string;
  apiKey: string;
  fetch: typeof fetch;
}

type Open = (id: string, settings: Settings, quirks: Quirks) => LanguageModel;

/** Each has its address here, or the SDK would take one from variables that are not ours. */
const providers: Record<Provider, { home: string; open: Open }> = {
  anthropic: { home: "https://api.anthropic.com/v1", open: (id, settings) => createAnthropic(settings)(id) },
  google: {
    home: "https://generativelanguage.googleapis.com/v1beta",
    open: (id, settings) => createGoogleGenerativeAI(settings)(id),
  },
  openai: { home: "https://api.openai.com/v1", open: (id, settings) => createOpenAI(settings)(id) },
  "openai-compatible": {
    home: "",
    open: (id, settings, quirks) =>
      createOpenAICompatible({
        ...settings,
        // The SDK keeps Gemini's thought signatures under this name, and sends back only those under "google".
        name: "google",
        transformRequestBody: ({ max_tokens, ...body }) => ({
          ...body,
          [quirks.has("renamed-cap") ? "max_completion_tokens" : "max_tokens"]: max_tokens,
        }),
      })(id),
  },
};

const CHARACTERS_PER_TOKEN = 4;

/** One reply of the model, paid for from the budget, or a sentence on why there is none. */
export async function requestReply(
  model: ModelChoice,
  request: Request,
  budget: Budget,
): Promise<Reply | { failure: string }> {
  const { system, messages, tools } = request;
  const { provider, id, baseUrl } = parseChoice(model);
  const apiKey = process.env[KEY_VARIABLE]?.trim() ?? "";
  if (!apiKey && !baseUrl) return { failure: `It needs a key. Put one in ${KEY_VARIABLE}.` };
  if (!/^[!-~]*$/.test(apiKey))
    return { failure: `${KEY_VARIABLE} holds a space or a line break. Copy it again.` };
  const { home, open } = providers[provider];
  const quirks = quirksOf(model);
  const cap = Math.min(budget.limits.maxReplyTokens, quirks.has("modest-cap") ? MODEST_CAP : Infinity);
  const wait = Math.max(
    1,
    Math.ceil(Math.min(budget.limits.maxReplySeconds * 1000, budget.end - Date.now())),
  );
  const abortSignal = AbortSignal.timeout(wait);
  try {
    const result = await generateText({
      model: open(id, { baseURL: baseUrl ?? home, apiKey, fetch: send }, quirks),
      system,
      messages,
      tools: Object.fromEntries(
        tools.map(({ name, description, input }) => [
          name,
          { description, inputSchema: schemaOf(input), strict: false },
        ]),
      ),
      maxOutputTokens: cap,
      providerOptions: {
        // Each step sends the conversation again, and Anthropic caches it only on request.
        anthropic: quirks.has("no-cache") ? {} : { cacheControl: { type: "ephemeral" } },
        // What the server does not store, we must carry from step to step.
        openai: { store: false, ...(quirks.has("reasons") && { include: ["reasoning.encrypted_content"] }) },
      },
      abortSignal,
    });
    const { inputTokens, outputTokens } = result.usage;
    const guess = (value: unknown): number => Math.ceil(JSON.stringify(value).length / CHARACTERS_PER_TOKEN);
    budget.steps += 1;
    budget.read += inputTokens || guess(result.request.body ?? messages);
    budget.written += outputTokens || guess(result.response.messages);
    budget.isGuessed ||= !inputTokens;
    if (result.reasoning.length > 0) quirks.add("reasons");
    const { finishReason, rawFinishReason } = result;
    const hasCalls = result.toolCalls.length > 0;
    // Some compatible servers give no reason beside their calls.
    const isOwnEnd =
      ["stop", "tool-calls", "length"].includes(finishReason) ||
      (hasCalls && finishReason === "other" && !rawFinishReason);
    const word =
      finishReason === "content-filter" ? "content filter" : (rawFinishReason ?? "no reason given");
    return {
      text: result.text,
      calls: result.toolCalls
        .filter(({ invalid }) => !invalid)
        .map(({ toolCallId, toolName, input }) => ({ id: toolCallId, name: toolName, input })),
      hasCalls,
      isCut: finishReason === "length",
      interruption: isOwnEnd ? undefined : wordsOf(word),
      messages: result.response.messages,
    };
  } catch (error) {
    if (abortSignal.aborted) return { failure: `It gave no reply within ${Math.ceil(wait / 1000)} s.` };
    const last = RetryError.isInstance(error) ? error.lastError : error;
    const quirk = APICallError.isInstance(last) ? quirkIn(last, { provider, cap, quirks }) : undefined;
    if (!quirk) return { failure: reasonOf(last) };
    quirks.add(quirk);
    return requestReply(model, request, budget);
  }
}

/** llama.cpp turns a schema into a grammar, and fails on long strings' bounds. The tools check those themselves. */
function schemaOf(input: Tool["input"]): ReturnType<typeof jsonSchema> {
  const unbounded = (key: string, value: unknown): unknown =>
    ["maxLength", "pattern", "maximum"].includes(key) && typeof value !== "object" ? undefined : value;
  return jsonSchema(
    JSON.parse(JSON.stringify(z.toJSONSchema(input, { target: "draft-7", io: "input" }), unbounded)),
  );
}

/** A server's words, fit for one sentence. One that refuses a key may quote it. */
const wordsOf = (said: string): string =>
  shorten(withoutSecrets(said).replace(/\s+/g, " "), 300).replace(/[.\s]*$/, "");

function reasonOf(error: unknown): string {
  const words = wordsOf(messageOf(error));
  const status = APICallError.isInstance(error) ? error.statusCode : undefined;
  if (status === undefined) return `It gave no usable reply: ${words}.`;
  if (status < 300) return `Its reply was cut or is of another protocol: ${words}.`;
  if (status < 400)
    return `Its server answered ${status}, and redirects are not followed. Check the base URL.`;
  const cures: Record<number, string> = {
    401: ` Check the key in ${KEY_VARIABLE}.`,
    404: " Check the model's name, and that the base URL ends as the server wants, usually in /v1.",
  };
  return `Its server answered ${status}: ${words}.${cures[status] ?? ""}`;
}
