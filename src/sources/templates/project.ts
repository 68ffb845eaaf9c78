import { Failure } from "../../failure.ts";
import { exportReaders } from "../../lang/export-readers.ts";
import { graphqlLiterals } from "../../lang/graphql-literals.ts";
import type { Language } from "../../lang/language.ts";
import { syntaxes } from "../../lang/syntaxes.ts";
import { type Analysis, type AnalyzerName, analysisFrom } from "../../rule/analysis.ts";
import type { Fixtures } from "../../rule/rule.ts";
import { listed, needed, type Settings } from "./template.ts";

interface FilledProject extends Required<NonNullable<Fixtures["projects"]>> {
  analysis: Analysis;
  title: string;
  message: string;
  blindSpots: string[];
}

/** Writes a project rule for the analyzer of its name. */
export interface ProjectTemplate {
  name: AnalyzerName;
  takes: readonly (keyof Settings)[];
  /** The ids of the languages whose production code it judges. */
  reads?: readonly string[];
  /** Whether `--lang` confines it to one of them. */
  takesLang?: boolean;
  /** `language` is the one that was asked for, or else one of the repository's, for the fixtures. */
  fill(settings: Settings & { files?: string[]; languages?: string[] }, language: Language): FilledProject;
}

const fileIn = ({ dialects: [{ extensions }] }: Language, stem: string): string => `${stem}.${extensions[0]}`;
const filled = (name: AnalyzerName, options: object): Analysis => analysisFrom(name, options, "The rule");

/** A path that the glob matches. */
const pathLike = (glob: string): string =>
  glob
    .replace(/^\.?\/|\/$/g, "")
    .replace(/[@+]?[{(]([^,|(){}]*)[^(){}]*[})]/g, "$1")
    .replace(/\[[!^][^\]]*\]/g, "_")
    .replace(/\[(.)[^\]]*\]/g, "$1")
    .replace(/\*+/g, "cart")
    .replaceAll("?", "a");

const readmeRequired: ProjectTemplate = {
  name: "readme-required",
  takes: [],
  fill({ files }) {
    const folders = needed(files, "--files GLOB, such as 'packages/*' or '**/package.json'");
    const folder = pathLike(folders[0] ?? "");
    const inFolder = (name: string): string => (folder === "." ? name : `${folder}/${name}`);
    const isFile = /\.\w+$/.test(folder);
    const bare = { [isFile ? folder : inFolder("notes.txt")]: "" };
    // A glob such as `src/**` means the folders on the way too.
    const way = [...(isFile ? folder : inFolder("")).matchAll(/^|(?<=\/)/g)].map(({ input, index }) =>
      input.slice(0, index),
    );
    return {
      analysis: filled("readme-required", { folders }),
      title: `Give each folder of ${listed(folders)} a README`,
      message: "Add one that says what the folder is for.",
      invalid: [bare],
      valid: [
        { ...bare, ...Object.fromEntries(way.map((above) => [`${above}README.md`, "# What this is for\n"])) },
      ],
      blindSpots: ["What a README says is not judged."],
    };
  },
};

const MOST_EXPORTS = 1000;

const maxExports: ProjectTemplate = {
  name: "max-exports",
  takes: ["max"],
  reads: Object.keys(exportReaders),
  takesLang: true,
  fill({ max = 20, languages }, language) {
    if (max > MOST_EXPORTS) throw new Failure(`This template takes a --max from 1 to ${MOST_EXPORTS}.`);
    const project = (count: number): Record<string, string> => ({
      [fileIn(language, "shop")]: `${exportReaders[language.id]?.sample(count)}\n`,
    });
    return {
      analysis: filled("max-exports", { max, languages }),
      title: `Keep the exports of a module to ${max}`,
      message: "Split the module, or export less.",
      invalid: [project(max + 1)],
      valid: [project(max)],
      blindSpots: ["A module is one file, and a statement that passes on all of another module counts once."],
    };
  },
};

const STEPS = ["load", "check", "clean", "sort", "group", "price", "tax", "round", "total", "save"];

const nearDuplicates: ProjectTemplate = {
  name: "near-duplicates",
  takes: [],
  reads: syntaxes.map(({ language }) => language.id),
  takesLang: true,
  fill({ languages }, language) {
    const syntax = syntaxes.find((each) => each.language === language);
    const file = (name: string, steps: readonly string[]): Record<string, string> => {
      const lines = steps.map((step, index) =>
        syntax?.bind(`${name}${index + 1}`, `${step}(${name}${index}, ${index})`),
      );
      return {
        [fileIn(language, name)]: syntax?.sample({ imports: [], name, body: lines.join("\n") }) ?? "",
      };
    };
    return {
      analysis: filled("near-duplicates", { languages }),
      title: "Write a function once",
      message: "Keep one of them, or move what they share into a function.",
      invalid: [{ ...file("order", STEPS), ...file("cart", STEPS) }],
      valid: [
        {
          ...file("order", STEPS),
          ...file(
            "cart",
            STEPS.map((step) => `un${step}`),
          ),
        },
      ],
      blindSpots: ["Only whole functions are compared, so a copied part of a longer one is not seen."],
    };
  },
};

const inSchema = (fields: string, selection: string): Record<string, string> => ({
  "schema.graphql": `type Query { user: User }\ntype User { ${fields} }\n`,
  "user.graphql": `query User { user { ...Profile } }\nfragment Profile on User { ${selection} }\n`,
});

const graphqlRequiredField: ProjectTemplate = {
  name: "graphql-required-field",
  takes: ["field", "schema"],
  reads: Object.keys(graphqlLiterals),
  fill({ field = "id", schema }) {
    const other = `${field}Note`;
    return {
      analysis: filled("graphql-required-field", { field, schema }),
      title: `Select \`${field}\` wherever a GraphQL type has it`,
      message: "Add the field to the selection, or to one of its fragments.",
      invalid: [inSchema(`${field}: ID ${other}: String`, other)],
      valid: [
        inSchema(`${field}: ID ${other}: String`, `${field} ${other}`),
        inSchema(`${other}: String`, other),
      ],
      blindSpots: [
        "A selection is let through if the program fills in a part of it, or one of its fragments is not found.",
      ],
    };
  },
};

const graphqlDeprecated: ProjectTemplate = {
  name: "graphql-deprecated",
  takes: ["schema"],
  reads: Object.keys(graphqlLiterals),
  fill({ schema }) {
    const fields = 'name: String @deprecated(reason: "Use fullName.") fullName: String';
    return {
      analysis: filled("graphql-deprecated", { schema }),
      title: "Use nothing that the GraphQL schema deprecates",
      message: "Move to what replaces it.",
      invalid: [inSchema(fields, "name")],
      valid: [inSchema(fields, "fullName")],
      blindSpots: ["Values that are passed as variables are not seen."],
    };
  },
};

export const projectTemplates: readonly ProjectTemplate[] = [
  readmeRequired,
  maxExports,
  nearDuplicates,
  graphqlRequiredField,
  graphqlDeprecated,
];
