import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

const json = JSON.stringify;
const textOf = (content) =>
  typeof content === "string" ? content : content.map((part) => part.text).join("");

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
    write: ({ say, calls, isCut, tokens }) => ({
      ...{ id: "msg_1", type: "message", role: "assistant", model: "scripted" },
      content: [
        ...(say ? [{ type: "text", text: say }] : []),
        ...calls.map(({ id, name, input }) => ({ type: "tool_use", id, name, input })),
      ],
      stop_reason: isCut ? "max_tokens" : calls.length ? "tool_use" : "end_turn",
      usage: { input_tokens: tokens, output_tokens: tokens / 10 },
    }),
  },
  openai: {
    path: "/v1/responses",
    read: ({ input, tools = [], max_output_tokens }) => ({
      prompt: textOf(input.find(({ role }) => role === "user").content),
      tools: tools.map(({ name }) => name),
      limit: max_output_tokens,
      answers: input.flatMap((item) => (item.type === "function_call_output" ? item.output : [])),
    }),
    write: ({ say, calls, isCut, tokens }) => ({
      ...{ id: "resp_1", object: "response", created_at: 1, model: "scripted" },
      output: [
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
      incomplete_details: isCut ? { reason: "max_output_tokens" } : null,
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
    write: ({ say = null, calls, isCut, tokens }) => ({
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
            })),
          },
          finish_reason: isCut ? "length" : calls.length ? "tool_calls" : "stop",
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
 * make, perhaps with `isCut` or a count of `tokens`; or a `status` with a `message` and `headers`; or it `drops`
 * the connection halfway, or `hangs`.
 */
export async function startModel(protocol, script) {
  const { path, read, write } = protocols[protocol];
  const requests = [];
  const server = createServer(async (request, response) => {
    const raw = await text(request);
    if (request.url !== path) return response.writeHead(404).end("No such endpoint.");
    const asked = { ...read(JSON.parse(raw)), raw, headers: request.headers };
    const number = requests.push(asked);
    const turn = (Array.isArray(script) ? script[number - 1] : script(asked, number)) ?? { say: "Done." };
    if (turn.hangs) return;
    const calls = (turn.calls ?? []).map((one, index) => ({ ...one, id: `call_${number}_${index}` }));
    const error = { type: "error", error: { type: "api_error", message: turn.message ?? "Refused" } };
    const body = json(turn.status ? error : write({ tokens: 1000, ...turn, calls }));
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
