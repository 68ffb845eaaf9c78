import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { connect } from "../../../src/github/client.ts";
import { silentLog } from "../../../src/log.ts";
import { makeRepository } from "../repository.ts";
import { queryNamed } from "./graphql.ts";
import { operationNamed } from "./openapi.ts";
import { person } from "./person.ts";
import { Refusal } from "./refusal.ts";
import { routes } from "./routes/routes.ts";
import { repositoryState } from "./state.ts";

const described = (route) => ({
  ...route,
  ...(route.query ? queryNamed(route) : operationNamed(route.operation)),
});
const operations = routes.map(described);

/**
 * Starts a stand-in for GitHub for the rest of this test. `source` is a repository's folder, or the files of a
 * first commit. The test fails if a request or a reply departs from GitHub's OpenAPI description.
 */
export async function startGitHub(source: string | object = { "README.md": "# Shop\n" }) {
  const hub = repositoryState(typeof source === "string" ? source : makeRepository(source).root);
  const server = createServer(async (request, response) => {
    const { status, headers, body, drop, cut } = answer(hub, request, await text(request));
    if (drop) return request.socket.destroy();
    const type = Buffer.isBuffer(body) ? "application/vnd.github.raw" : "application/json";
    response.writeHead(status, { "content-type": `${type}; charset=utf-8`, ...headers });
    const bytes = Buffer.isBuffer(body) ? body : Buffer.from(JSON.stringify(body) ?? "");
    if (!cut || status === 204) return response.end(bytes);
    response.write(bytes.subarray(0, bytes.length / 2), () => request.socket.destroy());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close().closeAllConnections();
    if (hub.violations.length) throw new Error(`The stand-in objects:\n${hub.violations.join("\n")}`);
  });
  const url = `http://127.0.0.1:${server.address().port}`;
  return Object.assign(hub, {
    url,
    /** `{ operation, method, params, body }` for each request so far. */
    requests: [],
    writes: () =>
      hub.requests.filter(({ method, operation }) => method !== "GET" && !/^graphql/.test(operation)),
    violations: [],
    operations: [...operations],
    /** Serves more routes (see routes/routes.ts), ahead of any for the same operation. */
    addRoutes: (extra) => hub.operations.unshift(...extra.map(described)),
    faults: [],
    /**
     * Disturbs requests: those of `operation`, or any; past the first `skip`; `times` times. They are answered
     * with `status`, `message` and `headers`, or not at all with `drop`; with `after`, once they took effect.
     * With `cut` they take effect, and the reply breaks off in the middle. One with `body` is answered with that.
     * A fault with `meanwhile` calls that first, and lets the request through.
     */
    inject: (fault) => hub.faults.push({ skip: 0, times: 1, status: 500, message: "Server Error", ...fault }),
    maintainer: person(hub),
    /** The variables that point the product here, with no waiting between requests. */
    env: {
      GITHUB_API_URL: `${url}/api/v3`,
      GITHUB_GRAPHQL_URL: `${url}/api/graphql`,
      GITHUB_SERVER_URL: url,
      GITHUB_REPOSITORY: hub.repository,
      LINTER_MINER_API_PACE: "off",
    },
    /** The product's own client, for a test in this process. */
    connect: (token = hub.token(), { log = silentLog, paced = false, isFork = false } = {}) =>
      connect(
        { token, repository: hub.repository, apiUrl: `${url}/api/v3`, serverUrl: url, paced, isFork },
        log,
      ),
  });
}

function answer(hub, request, content) {
  const { method, headers } = request;
  const url = new URL(request.url.replace(/^\/api\/v3/, ""), hub.url);
  try {
    const body = content ? JSON.parse(content) : undefined;
    const route = hub.operations
      .filter((one) => one.match(method, url, body))
      // `/issues/comments` also fits `/issues/{issue_number}`.
      .toSorted((a, b) => a.variables - b.variables)[0];
    if (!route) throw new Error("no route has this operation");
    const call = { operation: route.operation, method, params: route.match(method, url, body) };
    if (content) call.body = body;
    hub.requests.push(call);
    const problems = route.requestProblems(call.params, call.body);
    if (headers["x-github-api-version"] !== "2022-11-28") problems.push("it names no version of the API");
    if (problems.length) throw new Error(problems.join("; "));

    const [fault] = hub.faults.filter(
      (one) => (one.operation ?? call.operation) === call.operation && one.skip-- <= 0 && one.times-- > 0,
    );
    fault?.meanwhile?.();
    if (!fault || fault.meanwhile) return serve(hub, route, call, url, headers);
    if (fault.cut) return { ...serve(hub, route, call, url, headers), cut: true };
    if (fault.after) serve(hub, route, call, url, headers);
    return { body: { message: fault.message }, ...fault };
  } catch (error) {
    hub.violations.push(`${method} ${url.pathname}: ${error.message}`);
    return { status: 400, body: { message: error.message } };
  }
}

function serve(hub, route, { params, body }, url, headers) {
  try {
    const actor = authorise(hub, route, params, headers);
    const value = route.handle({ hub, params, body, actor, raw: /\.raw\b/.test(headers.accept) });
    if (Buffer.isBuffer(value)) return { status: 200, body: value };
    const page = route.paged ? pageOf(value, params, url) : { value };
    const { problems, ...reply } = route.reply(page.value);
    if (problems.length) throw new Error(`the reply is wrong: ${problems.join("; ")}`);
    return { ...reply, headers: page.headers };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (route.query && error.status !== 401) return route.refusal(error);
    const { errors, headers } = error.extra;
    return { status: error.status, headers, body: { message: error.message, errors } };
  }
}

/** The repository is private: it has nothing to show without a token. */
function authorise(hub, { needs }, { owner, repo }, { authorization }) {
  const actor = hub.actorOf(authorization?.replace(/^(token|bearer) /i, ""));
  if (authorization && !actor) throw new Refusal(401, "Bad credentials");
  if (!actor || (owner && `${owner}/${repo}`.toLowerCase() !== hub.repository))
    throw new Refusal(404, "Not Found");
  const grants = (need) => [need.split(":")[1], "write"].includes(actor.permissions[need.split(":")[0]]);
  if (needs.length === 0 || needs.some(grants)) return actor;
  const accepted = needs.map((need) => need.replace("-", "_").replace(":", "=")).join("; ");
  throw new Refusal(403, "Resource not accessible by integration", {
    headers: { "x-accepted-github-permissions": accepted },
  });
}

function pageOf(value, { page = 1, per_page = 30 }, url) {
  const list = Array.isArray(value) ? value : value.items;
  if (!list) return { value };
  const size = Math.min(per_page, 100);
  const items = list.slice((page - 1) * size, page * size);
  const link = (rel, number) => {
    url.searchParams.set("page", number);
    return `<${url.origin}/api/v3${url.pathname}${url.search}>; rel="${rel}"`;
  };
  const last = Math.ceil(list.length / size);
  return {
    value: Array.isArray(value) ? items : { ...value, items },
    headers: page < last ? { link: `${link("next", page + 1)}, ${link("last", last)}` } : {},
  };
}
