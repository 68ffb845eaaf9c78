import { openSnapshot } from "../../src/evidence/snapshot.ts";
import { openCache } from "../../src/files/cache.ts";
import { openRepository } from "../../src/git/repository.ts";
import { silentLog } from "../../src/log.ts";
import { makeRepository } from "./repository.ts";

export async function groundsOf({ root }, log = silentLog) {
  const repository = await openRepository(root);
  return openSnapshot(repository, { cache: openCache(repository.gitDir, {}, log), log });
}

export const fetcher = (name, more = "") =>
  `import requests\n\n\ndef load_${name}(address):\n    page = requests.get(address${more})\n    return page.text\n`;

/** A team that added a timeout to three calls, and has one call left without. */
export function shopRepository(files = {}) {
  const names = ["cart", "stock", "price"];
  const repository = makeRepository({
    ...Object.fromEntries(names.map((name) => [`shop/${name}.py`, fetcher(name)])),
    ...Object.fromEntries(
      ["tax", "user", "order"].map((name) => [`shop/${name}.py`, fetcher(name, ", timeout=5")]),
    ),
    ...files,
  });
  const fixes = names.map((name) =>
    repository.commit(
      `Stop ${name} from hanging`,
      { [`shop/${name}.py`]: fetcher(name, ", timeout=5") },
      { author: name },
    ),
  );
  repository.commit("Add reports", { "report/daily.py": fetcher("daily") });
  return { ...repository, fixes };
}

export const ruleWith = (pattern, { message = "Give `requests.get` a `timeout`.", more = "" } = {}) =>
  `id: get-with-timeout\nlanguage: python\nmessage: ${JSON.stringify(message)}\nrule:\n  pattern: ${pattern}\n${more}`;

/** What a model hands to `prove_rule` when it has understood `shopRepository`. */
export const RIGHT = {
  rule: ruleWith("requests.get($URL)"),
  invalid: ["import requests\nrequests.get(url)\n"],
  valid: ["import requests\nrequests.get(url, timeout=5)\n"],
  problem: "A request without a `timeout` can hang for ever.",
};

/** It also fires on the calls that were fixed, which its own fixtures do not show. */
export const TOO_WIDE = {
  ...RIGHT,
  rule: ruleWith("requests.get($$$ARGS)"),
  valid: ["import requests\nrequests.post(url)\n"],
};
