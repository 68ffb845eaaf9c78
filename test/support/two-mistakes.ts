import { makeRepository } from "./repository.ts";

const caller = (name, callee) => ({
  [`src/${name}.ts`]: `import { ${callee} } from "./net";\n\nexport const ${name} = (url) => ${callee}(url, "${name}");\n`,
});

/** Two helpers were replaced in several commits. `fetchRaw` is left in `src/fetchA.ts`, and `readRaw` in `src/readA.ts`. */
export function twoMistakes(fetchMessage, extra = {}) {
  const verbs = { fetch: "ABCDEF", read: "ABCD" };
  const files = Object.entries(verbs).flatMap(([verb, names]) =>
    [...names].map((name) => caller(verb + name, `${verb}Raw`)),
  );
  const helpers = Object.keys(verbs).map(
    (verb) => `export function ${verb}Raw(a, b) {}\nexport function ${verb}Safely(a, b) {}\n`,
  );
  const repository = makeRepository(Object.assign({ "src/net.ts": helpers.join(""), ...extra }, ...files));
  for (const [verb, names] of Object.entries(verbs))
    for (const name of names.slice(1)) {
      const message = verb === "fetch" ? fetchMessage : "Fix a hang when the file is a pipe";
      repository.commit(`${verb}${name}: ${message}`, caller(verb + name, `${verb}Safely`), {
        author: name,
        days: 35,
      });
    }
  return repository;
}
