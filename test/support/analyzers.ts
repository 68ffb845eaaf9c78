import { stringify } from "yaml";
import { analyze } from "../../src/project/analyze.ts";
import { parseRule } from "../../src/rule/read.ts";
import { treeOf } from "./tree.ts";

export const PROJECT_RULE = ".linter-miner/project/p.yml";

export const projectRule = (analyzer, options = {}, more = {}) => stringify({ analyzer, options, ...more });

/** What the rule `p` makes of these files. */
export const analyzed = async (files, ...rule: Parameters<typeof projectRule>) =>
  analyze(treeOf(files), parseRule(projectRule(...rule), PROJECT_RULE), {
    isIgnored: () => false,
    installed: new Map(),
  });

export const openIn = ({ findings }) =>
  findings.filter(({ suppressed }) => !suppressed).map(({ path, line }) => `${path}:${line}`);

/** A function that is long enough to be compared. */
export const totalling = (
  name,
  [list, item, sum] = ["items", "item", "sum"],
  extra = "",
) => `function ${name}(${list}) {
  let ${sum} = 0;
  for (const ${item} of ${list}) {
    if (${item}.price > 0 && !${item}.isFree) {
      ${sum} += round(${item}.price * ${item}.count);${extra}
    }
  }
  return ${sum} > 100 ? discount(${sum}) : ${sum};
}
`;
