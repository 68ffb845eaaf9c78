import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { loadAdr } from "../../src/adr/load.ts";
import { unknown } from "../../src/adr/write.ts";
import { parseConfig } from "../../src/config/config.ts";
import { ADR_PATH, adrOf, adrText } from "../support/adr.ts";
import { treeOf } from "../support/tree.ts";

const ALL = "context decision alternatives consequences";
const present = ({ sections }) =>
  Object.keys(sections)
    .filter((name) => sections[name])
    .join(" ");
const [C, D, A, Q] = ["Orders get lost.", "We use a queue.", "Retry in memory.", "One more service."];
const laidOut = (form, names = ["Context", "Decision", "Alternatives", "Consequences"]) =>
  [C, D, A, Q].map((text, at) => form(names[at], text, at + 1)).join("\n");

describe("sections", () => {
  test.each([
    ["any depth", (name, text) => `#### ${name}\n${text}\n`],
    ["the title's depth", (name, text) => `# ${name}\n${text}\n`],
    ["underlines", (name, text) => `${name}\n---\n${text}\n`],
    ["numbers and capitals", (name, text, at) => `## ${at}. ${name.toUpperCase()}\n${text}\n`],
    ["emoji and emphasis", (name, text) => `## 🎯 **${name}:**\n${text}\n`],
    ["a no-break space", (name, text) => `##\u00a0${name}\n${text}\n`],
    ["no space", (name, text) => `##${name}\n${text}\n`],
    ["HTML", (name, text) => `<h2>${name}</h2>\n<p>${text}</p>\n`],
    ["folds", (name, text) => `<details><summary>${name}</summary>\n\n${text}\n\n</details>\n`],
    ["bold lines", (name, text) => `**${name}**\n\n${text}\n`],
    ["bold labels", (name, text) => `**${name}:** ${text}`],
    ["plain labels", (name, text) => `${name}:\n${text}\n`],
    ["bullets", (name, text) => `- ${name}\u00a0:\n  - ${text}`],
    ["a table", (name, text, at) => `${at === 1 ? "| | |\n|-|-|\n" : ""}| ${name} | ${text} |`],
  ])("are found under headings made with %s", (_, form) => {
    expect(present(adrOf(`# Use a queue\n\n${laidOut(form)}`))).toBe(ALL);
  });

  test.each([
    ["Context and Problem Statement", "Decision Outcome", "Considered Options", "Negative Consequences"],
    ["Background", "Proposed Solution", "(Rejected) Alternatives", "Trade-offs"],
    ["Why", "How", "Other options", "Risks"],
    ["Contexte", "Décision", "Options envisagées", "Conséquences"],
    ["Kontext", "Entscheidung", "Betrachtete Alternativen", "Konsequenzen"],
    ["Contexto", "Decisão", "Alternativas consideradas", "Consequências"],
    ["背景", "決定事項", "検討した選択肢", "結果"],
  ])("go by other names: %s, %s, %s, %s", (...names) => {
    expect(present(adrOf(`# T\n${laidOut((name, text) => `## ${name}\n${text}\n`, names)}`))).toBe(ALL);
  });

  test("go by the names in the config", () => {
    const text = `# T\n## Our call\n${D}`;
    expect(present(adrOf(text))).toBe("");
    expect(present(adrOf(text, ADR_PATH, "adr: { headings: { decision: [our call] } }"))).toBe("decision");
  });

  test.each([
    ["a title that names one", `# Decision on the context of logs\n\n${D}`, ""],
    ["related decisions", `# T\n## Related decisions\n${D}\n## Decision makers\n${D}`, ""],
    ["a heading in code", `# T\n\`\`\`\n## Decision\n${D}\n\`\`\``, ""],
    ["a heading in a comment", `# T\n<!--\n## Decision\n\n${D}\n-->`, ""],
    ["consequences inside the decision", `# T\n## Decision\n### Consequences\n${Q}`, "consequences"],
    ["subsections", `# T\n## Consequences\n### Good\n${Q}`, "consequences"],
    [
      "an option's risks",
      `# T\n## Options\n### Redis\n#### Risks\n${Q}\n\nDecision: not taken`,
      "alternatives",
    ],
    [
      "weighed options",
      `# T\n## Pros and Cons of the Options\n### A\n- Good, because fast`,
      "alternatives consequences",
    ],
    ["an option's consequences", `# T\n## Options\n### Redis\n#### Consequences\n${Q}`, "alternatives"],
    ["two in one heading", `# T\n## Decision & Consequences\n${D}`, "decision consequences"],
    ["the decision in its heading", `# T\n## Decision: use a queue`, "decision"],
    ["a bullet's label that ends", `# T\n## Context\n- Options:\n- ${C}`, "context"],
  ])("%s", (_, text, expected) => {
    expect(present(adrOf(text))).toBe(expected);
  });

  test.each([
    "",
    "TBD",
    "TODO: write this down later",
    "N/A",
    "None.",
    "…",
    "- \n- ",
    "<!-- say what follows from it -->",
    "{what follows, e.g. {cost}}",
    "[Describe the consequences\nover two lines]",
    "<describe the consequences>",
    "Lorem ipsum dolor sit amet.",
    "See the article, linked above.",
    "https://example.com/why-we-did-it",
    "- Good, because\n- Bad, because",
    "What becomes easier or more difficult to do because of this change?",
    "~~We thought that it was cheap.~~",
    unknown("what becomes easier?"),
  ])("%j is no real content", (consequences) => {
    expect(present(adrOf(adrText({ consequences })))).toBe("context decision alternatives");
  });

  test.each([
    "Use Postgres.",
    "- Redis",
    "Todo items live in a table.",
    "Fill in missing values with zero.",
    "**Problem:** it is slow.\n\nWe pay for that.",
    "As a result we pay more.",
    "None of the callers change.",
    "`Map<K, V>` stays.",
    "See above. It costs more.",
    "費用が増える。",
  ])("%j is real content", (consequences) => expect(present(adrOf(adrText({ consequences })))).toBe(ALL));

  test("a prompt that the folder's template also holds is no content", async () => {
    const consequences = "A couple of sentences on what follows.";
    const files = {
      [ADR_PATH]: adrText({ consequences }),
      "docs/adr/template.md": `## Consequences\n${consequences}`,
    };
    expect(present(await loadAdr(treeOf(files), ADR_PATH, parseConfig("").adr))).toBe(
      "context decision alternatives",
    );
  });
});

describe("status", () => {
  test.each([
    ["---\nstatus: accepted # since May\n---\n# T", "accepted"],
    ['---\nstatus: "superseded by ADR-0123"\ndate: {oops\n---\n# T', "superseded"],
    ["---\nstatus:\n  - rejected\n---\n# T", "rejected"],
    ['+++\nstatus = "draft"\n+++\n# T', "draft"],
    ["---\nstatus: accepted\nsuperseded_by: 7\n---\n# T", "superseded"],
    ["---\nstatus: accepted\nsuperseded-by: null\n---\n# T", "accepted"],
    ["# T\n* **Status**: ✅ Approved", "accepted"],
    ["# T\nDate: 2024-01-01 | Status: Deprecated", "deprecated"],
    ["# T\n**Status**\n\nRejected", "rejected"],
    ["# T\n## Status: `Proposed`", "proposed"],
    ["# T\n| Status | Rejected |\n|-|-|", "rejected"],
    ["# T\n| Date | Status | Owner |\n|-|-|-|\n| | Draft | Al |", "draft"],
    ["# T\n| Status | Date |\n|-|-|\n| Draft | 2024 |", "draft"],
    ["# T\n| | |\n|-|-|\n| Status | Accepted |\n| Superseded by | N/A |", "accepted"],
    ["# T\n| | |\n|-|-|\n| Status | Accepted |\n| Superseded by | ADR-9 |", "superseded"],
    ["# T\n![](https://img.example/badge/status-rejected-red)", "rejected"],
    ["# T\n## Status\nAccepted\n\nSupersedes [1. Old](1.md)", "accepted"],
    ["# T\n## Status\nAccepted\n\nSuperceded by [2. New](2.md)", "superseded"],
    ["# T\n## Status\nAccepted (partially superseded by 7)", "accepted"],
    ["# T\n## Status\nAccepted. Rejected options are below.", "accepted"],
    ["# T\n## Status\nAccepted\n\nDeprecated APIs stay until May.", "accepted"],
    ["# T\n## Status\n~~Rejected~~ Accepted", "accepted"],
    ["# T\n## Status\n- 2023-01-02 Proposed\n- 2023-02-03 Accepted", "accepted"],
    ["# T\n## Status\n- 2023-01-02 Rejected\n- 2024-02-03 Accepted", "accepted"],
    ["# T\n## Status\n- [x] Accepted\n- [ ] Rejected", "accepted"],
    ["# T\n## Status\nProposed → Accepted", "accepted"],
    ["# T\n## Status\nNot accepted", "rejected"],
    ["# T\n## Status\nThis decision was rejected in May.", "rejected"],
    ["# T\n> **Note:** This ADR has been superseded by 9.\n\n## Status\nAccepted", "superseded"],
    ["# [Deprecated] T\n## Context\nLong ago.", "deprecated"],
    ["# T\n- Estado: reemplazado por `0007`", "superseded"],
    ["# T\n## ステータス\n承認済み", "accepted"],
    ["# T\n## Decision\nWe do.\n\n---\n**Status**: Accepted", "accepted"],
    ["# T\n## Status\nProposed | Accepted | Rejected", undefined],
    ["# T\n## Options\n### A\nStatus: rejected", undefined],
    ["# T\n## Decision\n```\nStatus: rejected\n```\n`Status: rejected`", undefined],
    ["# T\n## Decision\n| API | Status |\n|-|-|\n| v1 | Deprecated |", undefined],
    ["# T\n## Decision\nEach API gets a label.\n\n- Status: deprecated\n- Owner: a team", undefined],
  ])("%j is %s", (text, status) => {
    expect(adrOf(text).status).toBe(status);
  });

  test("goes by the words in the config", () => {
    expect(adrOf("# T\nStatus: Binned", ADR_PATH, "adr: { statuses: { rejected: [binned] } }").status).toBe(
      "rejected",
    );
  });
});

describe("a template", () => {
  test.each([
    "template.md",
    "adr-template-bare.md",
    "0000-template.md",
    "ADR-0000-our-template.md",
    "PLANTILLA.md",
    "NNNN-title.md",
    "templates/short.md",
  ])("is known by the name %s", (name) => {
    const adr = adrOf(adrText(), `docs/adr/${name}`);
    expect([adr.isTemplate, present(adr)]).toEqual([true, ""]);
  });

  test.each(["0007-templates.md", "0002-adr-template.md", "template-engine.md", "0000-use-madr.md"])(
    "is not %s",
    (name) => {
      expect(adrOf(adrText({ title: "Use the ADR template" }), `docs/adr/${name}`).isTemplate).toBe(false);
    },
  );

  test("is known under any name by its open title and status", () => {
    const text = "# ADR-NNNN: [title]\n## Status\n[Proposed | Accepted]\n## Decision\nSay what you chose.";
    expect(adrOf(text).isTemplate).toBe(true);
  });
});

describe("other markups", () => {
  const rst = `.. _queue:

===========
Use a queue
===========

:Status: Accepted

.. This comment has a
   Status: rejected

${laidOut((name, text) => `${name}\n${"-".repeat(name.length)}\n\n    ${text}\n`)}`;
  const adoc = `= Use a queue
:status: accepted

// Status: rejected
////
== Decision
////
${laidOut((name, text) => `[#id]\n== ${name}\n\n${text}\n`)}`;

  test.each([
    ["a.rst", rst],
    ["a.adoc", adoc],
    [
      "a.adoc",
      `=== Use a queue\n\nStatus::\n\nAccepted\n\n${laidOut((name, text) => `${name}::\n\n${text}\n`)}`,
    ],
  ])("%s is read", (path, text) => {
    expect(adrOf(text, path)).toMatchObject({ title: "Use a queue", status: "accepted" });
    expect(present(adrOf(text, path))).toBe(ALL);
  });

  test.each([
    ["a.rst", "Tt\n===\n\n.. list-table::\n   :widths: 1 2\n\n   * - Status\n     - Rejected\n", "rejected"],
    ["a.rst", "Tt\n===\n\n+--------+-------+\n| Status | Draft |\n+--------+-------+\n", "draft"],
    ["a.rst", "Tt\n===\n\nLike so::\n\n  Status: rejected\n", undefined],
    ["a.adoc", '= T\n\n[cols="1,3"]\n|===\n|Date\n|2024\n|Status\n|*Rejected*\n|===', "rejected"],
    ["a.adoc", "= T\n\n----\nStatus: rejected\n----", undefined],
  ])("%s: the status of %j is %s", (path, text, status) => {
    expect(adrOf(text, path).status).toBe(status);
  });
});

test("a draft's marks are found, but not in code", () => {
  expect(
    adrOf(adrText({ context: `Because ${unknown("why?")}`, decision: "Ban `[TODO: x]` in code." })).marks,
  ).toEqual(["[TODO: why?]"]);
});

test("what is too large or not text is refused", () => {
  expect(() => adrOf("x".repeat(600_000))).toThrow(/512 KiB/);
  expect(() => adrOf("# T\0")).toThrow(/UTF-8/);
});

test("line ends and a byte order mark change nothing in any document", () => {
  const pieces = fc.constantFrom(
    ..."# |## |Decision|Status|: |Accepted|we do|\n|\n\n|---|====|```|- |::|.. |<!--|-->|**|   ".split("|"),
    "|",
  );
  fc.assert(
    fc.property(
      fc.array(pieces, { maxLength: 40, size: "max" }),
      fc.constantFrom("a.md", "a.rst", "a.adoc"),
      (parts, path) => {
        const text = parts.join("");
        expect(adrOf(`\ufeff${text.replaceAll("\n", "\r\n")}`, path)).toEqual(adrOf(text, path));
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});
