import { readFixCommits } from "../../evidence/accounts.ts";
import type { Snapshot } from "../../evidence/snapshot.ts";
import { shorten } from "../../github/text.ts";
import { quoted, UNTRUSTED } from "../../model/converse.ts";
import type { Proved } from "../../prove/prove.ts";
import type { Place } from "../../rule/candidate.ts";
import { formatRule } from "../../rule/write.ts";
import { pitchOf } from "../pitch.ts";

export const SYSTEM = `A lint rule is about to be proposed to this repository's maintainers. Its figures are proved, but no one has read the code behind them. Read its hits and its fixes, and ask only this:

1. legitimate-hits: Is the code at the hits right as it stands, so that a maintainer would not change it?
2. unrelated-fixes: Did the fixes mend different things, and only share a name or a shape by chance?
3. one-spot: Does the rule only restate one spot, so that nobody would make the mistake elsewhere?
4. cannot-compile: Would the old form no longer compile, so that a rule adds nothing? If there is no hit, look at today's declarations.

Call veto_rule only for a fault that you have seen in the code. If only some hits are legitimate, and their syntax or their files tell them from the others, call narrow_rule. Otherwise, and when in doubt, call keep_rule. Taste and wording are no faults. Look further with the other tools where you need to.
${UNTRUSTED}`;

const SHOWN_HITS = 12;
const SHOWN_FIXES = 6;
const LINES_AROUND = 6;
const LINE_LENGTH = 200;
const TEXT_LENGTH = 1000;
const RULE_LENGTH = 8000;

/** All that a reader needs to begin with: the rule, its fixes with their messages, and its hits in their code. */
export async function promptFor({ candidate, proof }: Proved, snapshot: Snapshot): Promise<string> {
  const { says } = pitchOf(proof, snapshot.sources);
  const fixes = proof.fixes.slice(0, SHOWN_FIXES);
  const commits = await readFixCommits(fixes, snapshot);
  // An even sample, since the first hits all lie in one folder.
  const stride = Math.ceil(proof.hits.length / SHOWN_HITS);
  const hits = proof.hits.filter((_, index) => index % stride === 0);
  const signed = (sign: string, code: string): string =>
    code && shorten(code.trimEnd(), TEXT_LENGTH).replace(/^/gm, `${sign} `);
  const parts = [
    quoted("claim", `${candidate.title}\n${candidate.problem}`),
    quoted("rule", shorten(formatRule(candidate.rule), RULE_LENGTH)),
    `${says.fixed} ${says.cameBack}`.trim(),
    fixes.length < proof.fixes.length && `These are ${fixes.length} of the fixes.`,
    ...fixes.map(({ commit, date, path, line, before, after }, index) => {
      const message = shorten(commits[index]?.message.trim() ?? "", TEXT_LENGTH);
      const lines = [`${commit.slice(0, 12)} ${date}`, message, `${path}:${line}`];
      return quoted("fix", [...lines, signed("-", before), signed("+", after)].filter(Boolean).join("\n"));
    }),
    `${says.stands} ${says.side}`.trim(),
    hits.length < proof.hits.length && `These are ${hits.length} of the hits.`,
    ...hits.map((hit) => quoted("hit", codeAround(hit, snapshot))),
  ];
  return parts.filter(Boolean).join("\n\n");
}

function codeAround({ path, line }: Place, { sources }: Snapshot): string {
  const first = Math.max(1, line - LINES_AROUND);
  const lines = (sources.get(path) ?? "")
    .trimEnd()
    .split(/\r?\n/)
    .slice(first - 1, line + LINES_AROUND);
  const marked = lines.map(
    (text, index) => `${first + index === line ? ">" : " "} ${shorten(text, LINE_LENGTH)}`,
  );
  return [`${path}:${line}`, ...marked].join("\n");
}
