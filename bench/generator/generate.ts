import { execFileSync } from "node:child_process";
import { type Plant, plantsFor, type Site, type Story } from "./plants.ts";
import { writers } from "./writers.ts";

export interface Planted {
  name: string;
  isDecoy: boolean;
  /** A new file with the old form, and one with the new form. */
  path: string;
  bad: string;
  good: string;
}

/** Each step is a commit: `+` adds a site in the old form, `=` one in the new form, `~` one that is right as it is,
 * a digit turns that site into the new form, and a letter turns it back (`a` is site 0). */
const STORIES: Record<Story, string[]> = {
  fixed: ["+++", "====", "0", "1", "+", "==", "2", "7"],
  "special case": ["+++", "~~~~~~~~~~~~", "0", "1", "==", "2"],
  "finished rename": ["++++", "0", "1", "23", "rename"],
  "both ways": ["+++===", "0", "d", "1", "e", "2", "a", "3", "b"],
  reverted: ["++++", "====", "0123", "abcd"],
  "old form dominates": ["+++++++++", "0", "++++", "1", "++++", "2", "++++"],
};

/** A small seeded generator (mulberry32). */
function randomOf(seed: number): (below: number) => number {
  let state = seed;
  return (below) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % below;
  };
}

/** Makes a repository in `folder` whose history has every plant, among `fillers` commits of unrelated work. */
export function generate(folder: string, language: string, seed: number, fillers: number): Planted[] {
  const writer = writers[language];
  if (!writer) throw new Error(`The generator cannot write ${language}.`);
  const random = randomOf(seed);
  const used = new Set<string>();
  const word = (): string => {
    const made = Array.from({ length: 4 }, () => `${"bdfgklmnprstvz"[random(14)]}${"aeiou"[random(5)]}`).join(
      "",
    );
    if (used.has(made)) return word();
    used.add(made);
    return made;
  };
  const fileOf = (name: string, plant: Plant, { lines, imports }: Site): string =>
    writer.file(name, plant.libraries.slice(0, 2), [writer.function(name, lines)], imports);
  const plants = plantsFor(writer, word);

  type Step = () => { subject: string; files: Record<string, string> };
  const stories = plants.map((plant): Step[] => {
    const sites: [name: string, local: string][] = [];
    const home = word();
    const declaring = (names: readonly string[]): Record<string, string> => ({
      [writer.path(home)]: writer.file(
        home,
        [],
        names.map((name) => writer.function(name, [writer.statement("other.take(input)")])),
      ),
    });
    return STORIES[plant.story].map((step, index) => () => {
      if (step === "rename")
        return { subject: `Drop ${word()}`, files: declaring(plant.renamed?.slice(1) ?? []) };
      const files = index === 0 && plant.renamed ? declaring(plant.renamed) : {};
      for (const sign of step) {
        const isNew = "+=~".includes(sign);
        if (isNew) sites.push([word(), word()]);
        const [name = "", local = ""] =
          sites[isNew ? sites.length - 1 : /\d/.test(sign) ? Number(sign) : sign.charCodeAt(0) - 97] ?? [];
        const form = sign === "~" ? plant.other : /[=\d]/.test(sign) ? plant.good : plant.bad;
        if (form) files[writer.path(name)] = fileOf(name, plant, form(local));
      }
      return {
        subject: `${plant.story === "reverted" && index === 3 ? "Revert" : "Work on"} ${word()}`,
        files,
      };
    });
  });

  // Unrelated work: calls from a small stock of names come, change at random and go.
  const stock = Array.from({ length: 60 }, word);
  const library = word();
  const modules = Array.from({ length: Math.ceil(fillers / 20) }, () => ({
    name: word(),
    functions: new Map<string, string[]>(),
  }));
  const line = (): string =>
    writer.let(
      stock[random(60)] ?? "",
      `${writer.member(library, stock[random(60)] ?? "")}(input.${stock[random(60)]}, ${random(9)})`,
    );
  const filler: Step = () => {
    const { name, functions } = modules[random(modules.length)] ?? { name: "", functions: new Map() };
    const old = [...functions.values()][random(Math.max(functions.size, 1))];
    if (old && random(3) > 0)
      old[random(old.length)] = random(2)
        ? line()
        : (old[0] ?? "").replace(
            /\w+\(/,
            `${writer.member(library, stock[random(60)] ?? "").replace(/.*\W/, "")}(`,
          );
    functions.set(word(), Array.from({ length: 3 + random(6) }, line));
    return {
      subject: `Extend ${name}`,
      files: {
        [writer.path(name)]: writer.file(
          name,
          [library],
          [...functions].map(([each, lines]) => writer.function(each, lines)),
        ),
      },
    };
  };
  const queues = [...stories, Array.from({ length: fillers }, () => filler)];
  const [manifest, listing] = writer.manifest([library, ...plants.flatMap(({ libraries }) => libraries)]);
  const steps: Step[] = [() => ({ subject: "Start", files: { [manifest]: listing } })];
  for (let left = queues.flat().length; left > 0; left--) {
    let pick = random(left);
    const queue = queues.find(({ length }) => {
      pick -= length;
      return pick < 0;
    });
    const step = queue?.shift();
    if (step) steps.push(step);
  }

  const data = (text: string): string => `data ${Buffer.byteLength(text)}\n${text}\n`;
  const stream = steps.map((step, index) => {
    const { subject, files } = step();
    const author = `dev${random(8)}`;
    const time = Date.UTC(2022, 0, 1) / 1000 + Math.floor((index * 2 * 365 * 86_400) / steps.length);
    const changes = Object.entries(files).map(([path, text]) => `M 100644 inline ${path}\n${data(text)}`);
    return `commit refs/heads/main\ncommitter ${author} <${author}@example.com> ${time} +0000\n${data(subject)}${changes.join("")}`;
  });
  execFileSync("git", ["init", "--quiet", "--initial-branch=main", folder]);
  execFileSync("git", ["fast-import", "--quiet"], { cwd: folder, input: stream.join("") });
  execFileSync("git", ["reset", "--quiet", "--hard"], { cwd: folder });
  return plants.map((plant) => {
    const [name, local] = [word(), word()];
    const isDecoy = plant.story !== "fixed" && plant.story !== "special case";
    return {
      name: plant.name,
      isDecoy,
      path: writer.path(name),
      bad: fileOf(name, plant, plant.bad(local)),
      good: fileOf(name, plant, plant.good(local)),
    };
  });
}
