import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { chromiumPath, launchChromium } from "../../scripts/chromium.mjs";
import { renderPage } from "../../src/report/page.ts";
import { scratchFolder } from "../support/repository.ts";

const commit = "a".repeat(40);
const moment = (date) => ({ commit, date });

/** A report with every part, in which each text from the repository is `say(its name)`. */
function reportOf(say = (name) => name) {
  const site = (name) => ({ path: say(`${name}-path`), line: 3, code: say(`${name}-code`) });
  const entry = (name) => ({
    id: say(`${name}-id`),
    language: "go",
    languageTitle: "Go",
    severity: "error",
    rule: say(`${name}-yaml`),
  });
  const proposal = {
    ...entry("proposal"),
    ...{ source: "history", nature: "bug", message: "", decision: say("title"), problem: say("problem") },
    ...{ backtest: { fixed: 4, cameBack: 1, reversed: 0 }, conforming: 1200, blindSpots: [say("blind")] },
    timeline: [
      { ...moment("2020-01-01"), kind: "made", sites: 4 },
      { ...moment("2022-01-01"), kind: "fixed", sites: 4 },
      { ...moment("2024-01-01"), kind: "came-back", sites: 1 },
    ],
    fixes: [
      {
        ...moment("2022-01-01"),
        path: say("fix-path"),
        line: 1,
        subject: say("subject"),
        before: say("old"),
        after: say("fresh"),
      },
    ],
    misses: [{ commit, path: say("miss"), line: 1 }],
    mentions: [
      { title: say("review"), url: "javascript:hacked=1" },
      { title: say("doc"), path: say("doc-path"), line: 1 },
    ],
    recommended: true,
    why: { text: say("reason"), from: { path: say("reason-path"), line: 1 } },
    forecast: { changes: 200, stopped: [{ ...moment("2024-01-01"), subject: say("stopped") }] },
    pitch: {
      says: { fixed: "Fixed.", cameBack: "Back.", stands: "Stands.", side: "Aside.", forecast: "Stopped." },
      cameBack: [moment("2024-01-01")],
      live: Array.from({ length: 230 }, () => site("hit")),
      side: [site("side")],
    },
    adr: {
      path: say("draft-path"),
      status: "proposed",
      text: `# Draft\n\n\`\`\`\n${say("draft")}\n\`\`\`\n`,
    },
  };
  const rule = {
    ...entry("rule"),
    ...{
      message: say("message"),
      installed: moment("2023-01-01"),
      complete: true,
      fixed: [moment("2023-07-02")],
    },
    burnDown: [
      { ...moment("2023-01-01"), open: 4, suppressed: 0, baseline: 4 },
      { ...moment("2023-07-02"), open: 1, suppressed: 1, baseline: 4 },
      { ...moment("2024-01-01"), open: 1, suppressed: 1, baseline: 1 },
    ],
    findings: [{ ...site("finding"), state: "new" }],
    suppressions: [
      { path: say("suppressed-path"), line: 1, reason: say("why"), added: moment("2023-07-02") },
    ],
    need: { kind: "narrow", title: say("need"), reason: say("need-reason") },
    adr: {
      ...{ path: "docs/adr/1.md", status: "accepted" },
      text: "# Ours\n\n![a](a.png) <img src=b.png> <script>hacked=1</script> [c](javascript:hacked=1)\n",
    },
  };
  return {
    ...{ name: say("name"), url: "https://github.example/acme/shop", head: commit, date: "2024-01-01" },
    ...{ partial: true, summary: say("summary"), notes: [say("note")], rules: [rule] },
    proposals: [proposal, { ...proposal, recommended: false, decision: say("lesser") }],
    themes: [
      {
        remedy: say("remedy"),
        words: [say("word")],
        commits: [{ ...moment("2022-01-01"), subject: say("themed") }],
        rule: null,
      },
    ],
    rejected: [{ id: say("rejected-id"), reason: say("rejected-reason") }],
  };
}

// In CI a missing Chromium fails.
describe.skipIf(!chromiumPath && !process.env.CI)("in Chromium", () => {
  let browser: Awaited<ReturnType<typeof launchChromium>> | undefined;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  /** The page with everything unfolded. A request for anything else is noted and stopped. */
  async function open(report, options = {}) {
    const file = join(scratchFolder(), "report.html");
    writeFileSync(file, renderPage(report));
    const url = pathToFileURL(file).href;
    const page = await browser.newPage(options);
    onTestFinished(() => page.close());
    const requests = [];
    await page.route("**", (route) => {
      if (route.request().url() === url) return route.continue();
      requests.push(route.request().url());
      return route.abort();
    });
    await page.goto(url);
    await page.evaluate(() => {
      for (const details of document.querySelectorAll("details")) details.open = true;
    });
    return { page, requests };
  }

  test("the repository's text stays text and nothing is requested, even without the page's policy", async () => {
    const said = [];
    const say = (name) => {
      said.push(`${name}"'></pre></title><img src=x.png onerror=hacked=1>&amp;`);
      return said.at(-1);
    };
    const { page, requests } = await open(reportOf(say), { bypassCSP: true });
    const shown = await page.locator("body").innerText();
    expect(said.filter((text) => !shown.includes(text))).toEqual([]);
    expect(
      await page
        .locator("img, script, [onerror], a:not([href^='#'], [href^='https://github.example/'])")
        .count(),
    ).toBe(0);
    expect(await page.evaluate(() => globalThis.hacked)).toBeUndefined();
    expect(requests).toEqual([]);
  });

  test("characters that reorder or hide text are made visible", async () => {
    const { page } = await open(reportOf((name) => `${name}\u202e\u0000\ud800`));
    expect(await page.locator("h1").innerText()).toBe("name\ufffd\ufffd\ufffd");
  });

  test.each([320, 390, 768])(
    "at %i pixels nothing scrolls sideways, however long the words",
    async (width) => {
      const { page } = await open(
        reportOf((name) => name + "w".repeat(300)),
        { viewport: { width, height: 700 } },
      );
      const beyond = await page.evaluate(() =>
        [...document.querySelectorAll("body *")]
          .filter(
            (element) =>
              element.getBoundingClientRect().right > innerWidth || element.getBoundingClientRect().left < 0,
          )
          .map((element) => element.outerHTML.slice(0, 80)),
      );
      expect(beyond).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    },
  );

  test.each(["light", "dark"])("in the %s scheme all text has a contrast of 4.5", async (colorScheme) => {
    const { page } = await open(reportOf(), { colorScheme });
    const { ground, faint } = await page.evaluate(() => {
      // A canvas blends the see-through backgrounds as the page does.
      const canvas = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
      const luminanceOf = (colours) => {
        for (const fillStyle of colours) Object.assign(canvas, { fillStyle }).fillRect(0, 0, 1, 1);
        const [r, g, b] = [...canvas.getImageData(0, 0, 1, 1).data].map(
          (value) => ((value / 255 + 0.055) / 1.055) ** 2.4,
        );
        return 0.2126 * r + 0.7152 * g + 0.0722 * b;
      };
      const behind = (element) =>
        element ? [...behind(element.parentElement), getComputedStyle(element).backgroundColor] : [];
      const faint = [...document.querySelectorAll("body *:not(title)")].filter((element) => {
        if (![...element.childNodes].some((node) => node.nodeValue?.trim())) return false;
        const ink = getComputedStyle(element)[element instanceof SVGElement ? "fill" : "color"];
        const pair = [luminanceOf(behind(element)), luminanceOf([ink])];
        return (Math.max(...pair) + 0.05) / (Math.min(...pair) + 0.05) < 4.5;
      });
      return { ground: luminanceOf(behind(document.body)), faint: faint.map((element) => element.outerHTML) };
    });
    expect(ground > 0.5).toBe(colorScheme === "light");
    expect(faint).toEqual([]);
  });

  test("the charts put each event at its date, and before stands beside after", async () => {
    const { page } = await open(reportOf());
    const box = (selector) => page.locator(selector).first().boundingBox();
    const lane = await box(".timeline .lane");
    for (const [kind, share] of [
      ["made", 0],
      ["fixed", 0.5],
      ["came-back", 1],
    ]) {
      const { x, width } = await box(`circle.${kind}`);
      expect((x + width / 2 - lane.x) / lane.width).toBeCloseTo(share, 2);
    }
    const isFilled = (x, y) =>
      page.locator("path.area").evaluate((path, point) => path.isPointInFill(point), { x, y });
    expect([await isFilled(45, 5), await isFilled(55, 70), await isFilled(55, 80)]).toEqual([
      true,
      false,
      true,
    ]);
    const [before, after] = [await box(".before"), await box(".after")];
    expect(after.y).toBe(before.y);
    expect(after.x).toBeGreaterThan(before.x + before.width);
    expect(await page.locator("#proposal-1").innerText()).toContain("30 more are in");
  });

  test("the overview leads to each card", async () => {
    const { page } = await open(reportOf());
    await page.locator("nav a").last().click();
    expect(await page.locator(":target h3").innerText()).toBe("rule-id");
  });
});
