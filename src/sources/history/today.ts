import { pieceOf } from "../../history/hunk.ts";
import type { Reference } from "../../history/references.ts";
import type { Syntax } from "../../lang/syntax.ts";
import type { Mistake, Probe } from "../../shape/shape.ts";

/** The paths of a mistake's sites in today's code, one entry for each site. */
export interface Sites {
  hit: string[];
  conforming: string[];
}

/** Estimates from tokens where today's code makes each mistake and where it avoids it, in one pass for all of them. */
export function sitesOf(
  syntax: Syntax,
  mistakes: readonly Mistake[],
  files: readonly (readonly [string, string])[],
): Map<Mistake, Sites> {
  const sites = new Map(mistakes.map((mistake): [Mistake, Sites] => [mistake, { hit: [], conforming: [] }]));
  const probes = new Map<string, [Probe, Sites][]>();
  for (const [mistake, own] of sites) {
    for (const probe of mistake.probes) {
      const list = probes.get(probe.word) ?? [];
      probes.set(probe.word, list);
      list.push([probe, own]);
    }
  }
  const importers = [...sites].filter(([{ judgeImport }]) => judgeImport);
  for (const [path, whole] of mistakes.length > 0 ? files : []) {
    const text = withoutTests(syntax, whole);
    const imports = syntax.names.imports(text, path);
    const piece = { ...pieceOf(syntax, text), imports: new Map(imports.map((one) => [one.local, one])) };
    let next = 0;
    for (const [index, token] of piece.tokens.entries()) {
      let reference: Reference | undefined = piece.references[next];
      if (reference && reference.at < index) reference = piece.references[++next];
      for (const [probe, own] of probes.get(token.text) ?? []) {
        const standing = probe.judge(
          piece,
          index,
          reference && reference.start <= index ? reference : undefined,
        );
        if (standing) own[standing].push(path);
      }
    }

    for (const [mistake, own] of importers) {
      for (const standing of new Set(imports.map((one) => mistake.judgeImport?.(one))))
        if (standing) own[standing].push(path);
    }
  }
  return sites;
}

export function withoutTests({ inlineTests }: Syntax, text: string): string {
  const start = inlineTests ? text.search(inlineTests.start) : -1;
  return start < 0 ? text : text.slice(0, start);
}
