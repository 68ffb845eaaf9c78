import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

const json = JSON.stringify;
const textOf = (content) =>
  typeof content === "string" ? content : content.map((part) => part.text).join("");

const refusal = (_, message) => ({ type: "error", error: { type: "api_error", message } });

/** For each protocol: where it is served, what a request holds, and a reply in its words. */
const protocols = {
  anthropic: {
    path: "/v1/messages",
    read: ({ messages, tools = [], max_tokens }) => ({
      prompt: textOf(messages[0].content),
      tools: tools.map(({ name }) => name),
      limit: max_tokens,
      answers: messages
        .flatMap(({ content }) => content)
        .flatMap((part) => (part.type === "tool_result" ? textOf(part.content) : [])),
    }),
    filtered: "refusal",
    write: ({ say, calls, isCut, endsWith, tokens, cached }) => ({
      ...{ id: "msg_1", type: "message", role: "assistant", model: "scripted" },
      content: [
        ...(say ? [{ type: "text", text: say }] : []),
        ...calls.map(({ id, name, input }) => ({ type: "tool_use", id, name, input })),
      ],
      stop_reason: endsWith ?? (isCut ? "max_tokens" : calls.length ? "tool_use" : "end_turn"),
      usage: { input_tokens: tokens, cache_read_input_tokens: cached, output_tokens: tokens / 10 },
    }),
  },
  google: {
    path: "/v1/models/scripted:generateContent",
    read: ({ contents, tools = [], generationConfig }) => ({
      prompt: textOf(contents[0].parts),
      tools: tools.flatMap(({ functionDeclarations }) => functionDeclarations.map(({ name }) => name)),
      limit: generationConfig.maxOutputTokens,
      answers: contents
        .flatMap(({ parts }) => parts)
        .flatMap(({ functionResponse }) => functionResponse?.response.content ?? []),
    }),
    filtered: "SAFETY",
    write: ({ say, calls, isCut, endsWith, thought, tokens }) => ({
      candidates: [
        {
          content: {
            role: "model",
            parts: [
              ...(say ? [{ text: say }] : []),
              ...calls.map(({ name, input }) => ({
                functionCall: { name, args: input },
                thoughtSignature: thought,
              })),
            ],
          },
          finishReason: endsWith ?? (isCut ? "MAX_TOKENS" : "STOP"),
        },
      ],
      usageMetadata: { promptTokenCount: tokens, candidatesTokenCount: tokens / 10 },
    }),
    refuse: (code, message) => ({ error: { code, message, status: "UNKNOWN" } }),
  },
  openai: {
    path: "/v1/responses",
    read: ({ input, tools = [], max_output_tokens }) => ({
      prompt: textOf(input.find(({ role }) => role === "user").content),
      tools: tools.map(({ name }) => name),
      limit: max_output_tokens,
      answers: input.flatMap((item) => (item.type === "function_call_output" ? item.output : [])),
    }),
    filtered: "content_filter",
    write: ({ say, calls, isCut, endsWith, thought, tokens }, { include = [] }) => ({
      ...{ id: "resp_1", object: "response", created_at: 1, model: "scripted" },
      output: [
        ...(thought
          ? [
              {
                ...{ type: "reasoning", id: `rs_${calls[0].id}`, summary: [] },
                encrypted_content: include.includes("reasoning.encrypted_content") ? thought : undefined,
              },
            ]
          : []),
        ...(say
          ? [
              {
                type: "message",
                id: "msg_1",
                role: "assistant",
                content: [{ type: "output_text", text: say, annotations: [] }],
              },
            ]
          : []),
        ...calls.map(({ id, name, input }) => ({
          ...{ type: "function_call", id: `fc_${id}`, call_id: id, name, arguments: json(input) },
        })),
      ],
      incomplete_details: isCut || endsWith ? { reason: endsWith ?? "max_output_tokens" } : null,
      usage: { input_tokens: tokens, output_tokens: tokens / 10 },
    }),
  },
  "openai-compatible": {
    path: "/v1/chat/completions",
    read: ({ messages, tools = [], max_tokens }) => ({
      prompt: textOf(messages.find(({ role }) => role === "user").content),
      tools: tools.map((tool) => tool.function.name),
      limit: max_tokens,
      answers: messages.flatMap(({ role, content }) => (role === "tool" ? content : [])),
    }),
    filtered: "content_filter",
    write: ({ say = null, calls, isCut, endsWith, thought, tokens }) => ({
      ...{ id: "chat_1", object: "chat.completion", created: 1, model: "scripted" },
      choices: [
        {
          index: 0,
          message: {
            ...{ role: "assistant", content: say },
            tool_calls: calls.map(({ id, name, input }) => ({
              id,
              type: "function",
              function: { name, arguments: json(input) },
              extra_content: thought && { google: { thought_signature: thought } },
            })),
          },
          finish_reason:
            endsWith !== undefined ? endsWith : isCut ? "length" : calls.length ? "tool_calls" : "stop",
        },
      ],
      usage: tokens ? { prompt_tokens: tokens, completion_tokens: tokens / 10 } : undefined,
    }),
  },
};

export const PROTOCOLS = Object.keys(protocols);

export const call = (name, input) => ({ calls: [{ name, input }] });

/**
 * Starts a model that follows a script, for the rest of this test. The script is a list of turns, after which the
 * model says that it is done, or a function from the request to a turn. A turn has words to `say` and `calls` to
 * make, perhaps with `isCut`, `isFiltered`, another reason that it `endsWith`, a signed `thought` or a count of
 * `tokens`; or a `status` with a `message` and `headers`; or it `drops` the connection halfway, or `hangs`.
 */
export async function startModel(protocol, script) {
  const { path, read, write, filtered, refuse = refusal } = protocols[protocol];
  const requests = [];
  const server = createServer(async (request, response) => {
    const raw = await text(request);
    if (request.url !== path) return response.writeHead(404).end("No such endpoint.");
    const sent = JSON.parse(raw);
    const asked = { ...read(sent), raw, sent, headers: request.headers };
    const number = requests.push(asked);
    const turn = (Array.isArray(script) ? script[number - 1] : await script(asked, number)) ?? {
      say: "Done.",
    };
    if (turn.hangs) return;
    const calls = (turn.calls ?? []).map((one, index) => ({ ...one, id: `call_${number}_${index}` }));
    const reply = { tokens: 1000, ...(turn.isFiltered && { endsWith: filtered }), ...turn, calls };
    const body = json(turn.status ? refuse(turn.status, turn.message ?? "Refused") : write(reply, sent));
    response.writeHead(turn.status ?? 200, {
      "content-type": "application/json",
      "retry-after": "0",
      ...turn.headers,
    });
    if (turn.drops) response.write(body.slice(0, body.length / 2), () => request.socket.destroy());
    else response.end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const model = { name: `${protocol}/scripted`, baseUrl: `http://127.0.0.1:${server.address().port}/v1` };
  return { model, requests };
}

/** A log that keeps what it is told. */
export function keptLog() {
  const [infos, warnings] = [[], []];
  return {
    infos,
    warnings,
    info: (line) => infos.push(line),
    warn: (line) => warnings.push(line),
    progress() {},
  };
}
