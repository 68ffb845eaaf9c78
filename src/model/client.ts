import { createAnthropic } from "@ai-sdk/anthropic";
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
import { withoutSecrets } from "./secrets.ts";
import type { Tool } from "./tool.ts";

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
  /** What the reply adds to the conversation. */
  messages: ModelMessage[];
}

interface Settings {
  baseURL: string;
  apiKey: string;
  fetch: typeof fetch;
}

/** Each has its address here, or the SDK would take one from variables that are not ours. */
const providers: Record<Provider, { home: string; open(id: string, settings: Settings): LanguageModel }> = {
  anthropic: { home: "https://api.anthropic.com/v1", open: (id, settings) => createAnthropic(settings)(id) },
  openai: { home: "https://api.openai.com/v1", open: (id, settings) => createOpenAI(settings)(id) },
  "openai-compatible": {
    home: "",
    open: (id, settings) => createOpenAICompatible({ name: "compatible", ...settings })(id),
  },
};

const CHARACTERS_PER_TOKEN = 4;

/** One reply of the model, paid for from the budget, or a sentence on why there is none. */
export async function requestReply(
  model: ModelChoice,
  { system, messages, tools }: Request,
  budget: Budget,
): Promise<Reply | { failure: string }> {
  const { provider, id, baseUrl } = parseChoice(model);
  const apiKey = process.env[KEY_VARIABLE]?.trim() ?? "";
  if (!apiKey && !baseUrl) return { failure: `It needs a key. Put one in ${KEY_VARIABLE}.` };
  if (!/^[!-~]*$/.test(apiKey))
    return { failure: `${KEY_VARIABLE} holds a space or a line break. Copy it again.` };
  const { home, open } = providers[provider];
  const wait = Math.max(
    1,
    Math.ceil(Math.min(budget.limits.maxReplySeconds * 1000, budget.end - Date.now())),
  );
  const abortSignal = AbortSignal.timeout(wait);
  try {
    const result = await generateText({
      // A redirect would take the key and the code to an address that nobody chose.
      model: open(id, {
        baseURL: baseUrl ?? home,
        apiKey,
        fetch: (url, init) => fetch(url, { ...init, redirect: "error" }),
      }),
      system,
      messages,
      tools: Object.fromEntries(
        tools.map(({ name, description, input }) => [
          name,
          { description, inputSchema: schemaOf(input), strict: false },
        ]),
      ),
      maxOutputTokens: budget.limits.maxReplyTokens,
      providerOptions: { openai: { store: false } },
      abortSignal,
    });
    const { inputTokens, outputTokens } = result.usage;
    const guess = (value: unknown): number => Math.ceil(JSON.stringify(value).length / CHARACTERS_PER_TOKEN);
    budget.steps += 1;
    budget.read += inputTokens || guess(result.request.body ?? messages);
    budget.written += outputTokens || guess(result.response.messages);
    budget.isGuessed ||= !inputTokens;
    return {
      text: result.text,
      calls: result.toolCalls
        .filter(({ invalid }) => !invalid)
        .map(({ toolCallId, toolName, input }) => ({ id: toolCallId, name: toolName, input })),
      hasCalls: result.toolCalls.length > 0,
      isCut: result.finishReason === "length",
      messages: result.response.messages,
    };
  } catch (error) {
    if (abortSignal.aborted) return { failure: `It gave no reply within ${Math.ceil(wait / 1000)} s.` };
    return { failure: reasonOf(RetryError.isInstance(error) ? error.lastError : error) };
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

function reasonOf(error: unknown): string {
  // A server that refuses a key may quote it.
  const words = shorten(withoutSecrets(messageOf(error)).replace(/\s+/g, " "), 300).replace(/[.\s]*$/, "");
  const status = APICallError.isInstance(error) ? error.statusCode : undefined;
  if (status === undefined) return `It gave no usable reply: ${words}.`;
  if (status < 300) return `Its reply was cut or is of another protocol: ${words}.`;
  const cures: Record<number, string> = {
    401: ` Check the key in ${KEY_VARIABLE}.`,
    404: " Check the model's name, and that the base URL ends as the server wants, usually in /v1.",
  };
  return `Its server answered ${status}: ${words}.${cures[status] ?? ""}`;
}
