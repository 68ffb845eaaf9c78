import { named } from "../../../lang/clauses.ts";
import { python } from "../../../lang/python/language.ts";
import type { Query } from "../../../lang/query.ts";
import { ruff } from "../../../linters/ruff.ts";
import { allOf, field, lines } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { block, importFixtures, moduleCallUtils } from "./clauses.ts";

const utils: Record<string, Query> = {
  ...moduleCallUtils("request", "requests", [
    "get",
    "post",
    "put",
    "patch",
    "delete",
    "head",
    "options",
    "request",
  ]),
  "may-have-timeout": field("arguments", {
    has: {
      any: [{ kind: "keyword_argument", ...field("name", named("timeout")) }, { kind: "dictionary_splat" }],
    },
  }),
};

const load = (call: string): string => block("def load()", `return ${call}`);
const imported = (call: string): string => lines("import requests", "", load(call));
const byName = importFixtures("requests", "get", (get) => load(`${get}(URL)`));

export const requestWithoutTimeout: Entry = {
  id: "request-without-timeout",
  language: python,
  nature: "bug",
  title: "Give every `requests` call a `timeout`",
  problem: "`requests` has no timeout of its own, so a server that never answers hangs the caller forever.",
  message: "Pass timeout=, or this call can wait forever.",
  blindSpots: ["It does not see calls on a `Session`, and trusts `**kwargs` to hold a timeout."],
  matcher: { rule: allOf("request", "!may-have-timeout"), utils },
  conforming: { rule: allOf("may-have-timeout", "request"), utils },
  equivalents: [ruff("S113")],
  invalid: [...byName.invalid, imported("requests.post(URL, json=dict(timeout=5))")],
  valid: [
    imported("requests.get(URL, timeout=10)"),
    imported("requests.post(URL, timeout=(3, 10), json=body)"),
    imported("requests.get(URL, **options)"),
    imported("requests.Session()"),
    imported("self.requests.get(key)"),
    ...byName.valid,
  ],
};
