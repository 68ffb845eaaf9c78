import { readdirSync, readFileSync } from "node:fs";

const PREFACE = `The files in this folder hold code from the packages below, each under its own licence.
linter-miner's own code is under the licence in LICENSE.
`;

/** The licence texts of the packages that own the bundled `inputs`, and of the named `packages`. */
export function notices(inputs, packages) {
  const folders = new Set(packages.map((name) => `node_modules/${name}`));
  for (const input of inputs) {
    const folder = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0];
    if (folder) folders.add(folder);
  }
  const all = [...folders].sort().map(packageIn);
  const texts = new Set(all.map((each) => notice(each, all)));
  return [PREFACE, ...texts].join(`\n${"-".repeat(80)}\n\n`);
}

function packageIn(folder) {
  const { name, version, license, repository } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
    .sort()
    .map((file) => readFileSync(`${folder}/${file}`, "utf8").replaceAll("\r\n", "\n").trim());
  return { name, version, license, home: repository?.url ?? repository, texts };
}

/** A package that ships no text has that of another from the same repository. */
function notice(own, all) {
  const { name, version, license, home } = own;
  const kin = all.filter((other) => home && other.home === home && other.license === license);
  const { texts } = [own, ...kin].find((each) => each.texts.length > 0) ?? {};
  if (!texts) throw new Error(`${name} ${version} is bundled, but ships no licence text.`);
  return `${[`${name} ${version} (${license})`, ...texts].join("\n\n")}\n`;
}
