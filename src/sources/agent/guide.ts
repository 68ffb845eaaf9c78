import { UNTRUSTED } from "../../model/converse.ts";

/** What a model is told of its work, in the agent and through MCP. */
export const GUIDE = `You write one ast-grep lint rule against a mistake that can recur in this repository. Only a proof gets a rule proposed: the rule must fire in today's code or before a fix in the history, and the code must mostly obey it.

1. Look at the code and its history. Most leads give no rule: if syntax cannot tell the mistake, or the team does not avoid it, say so in a sentence and stop.
2. If the mistake is one small edit, such as another callee or a missing argument, call prove_examples with the code before and after.
3. Otherwise write the rule, look at its matches with try_rule, and call prove_rule. Exempt the body of a wrapper that the rule recommends.
4. A refusal lists reasons and counter-examples. Repair the rule and prove it again, or stop. Never narrow a rule just to hide what the team does on purpose.

A rule is YAML:

id: no-old-call
language: LANGUAGE
message: Call \`fresh\` instead, because \`old\` drops errors.
rule:
  pattern: old($ARG)
fix: fresh($ARG)

$A matches one node and $$$A any number. Combine pattern, kind and regex with all, any, not, has, inside, precedes and follows; a relation looks one step unless it has "stopBy: end". If a pattern matches nothing, it may parse as something else: check show_syntax_tree, and write "pattern: { context: WHOLE_CODE, selector: KIND }". Give a fix where there is one right form: the proof counts the sites that have it, and ships the fix only if the history bears it out.

Put no count, path or link in your words: the proof supplies those. Put code in backticks.
${UNTRUSTED}`;
