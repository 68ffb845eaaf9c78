import { readAdr } from "../../src/adr/read.ts";
import { formatAdr, formatRuleAdr } from "../../src/adr/write.ts";
import { parseConfig } from "../../src/config/config.ts";

export const ADR_PATH = "docs/adr/0001-use-a-queue.md";

const TEXT = {
  title: "Use a queue",
  date: "2024-05-06",
  context: "Orders are lost when the shop restarts.",
  decision: "We will put orders on a queue.",
  alternatives: "Retrying in memory loses them too.",
  consequences: "There is one more service to run.",
};

export const adrText = (parts = {}) => formatAdr({ ...TEXT, ...parts });

/** The ADR of the rule that `ruleText` makes. */
export const ruleAdrText = (parts = {}) =>
  formatRuleAdr({
    ...TEXT,
    ...{
      ruleId: "no-old",
      severity: "error",
      fence: "typescript",
      flagged: ["old(1);"],
      allowed: ["fresh(1);"],
    },
    ...parts,
  });

export const adrOf = (text, path = ADR_PATH, config = "") => readAdr(text, path, parseConfig(config).adr);

/** A source file of this many lines, each different. */
export const sourceLines = (count, name = "line") =>
  Array.from({ length: count }, (_, index) => `export const ${name}${index} = ${index};\n`).join("");
