import { findAll, type Node, parse, parseAsync } from "../engine/engine.ts";
import { groupBy } from "../group.ts";
import { isComponent, onlyScripts, SCRIPT_DIALECTS, scriptsIn } from "../lang/components.ts";
import { hostOfPath } from "../lang/host.ts";
import type { Dialect } from "../lang/language.ts";
import { dialectNamed, dialectOfPath } from "../lang/languages.ts";

/** Code in one dialect: a whole file, or a script in a page. Its offsets are those of the file. */
export interface Piece {
  dialect: Dialect;
  code: string;
  root: Node;
}

/** Which scripts of a page or a component are worth a parse. */
type Wish = (dialect: Dialect, code: string) => boolean;

/** Below this length, a parse costs less than handing it to another thread. */
const PARSE_IN_PLACE = 300;

/** The names of the dialects that a file may hold. */
export function dialectsIn(path: string): readonly string[] {
  const dialect = dialectOfPath(path);
  if (dialect) return [dialect.name];
  return isComponent(path) ? SCRIPT_DIALECTS.map(({ name }) => name) : (hostOfPath(path)?.guests ?? []);
}

/** A component's scripts share their names, so those of one dialect are one piece. */
function scriptsOf(source: string, isWanted: Wish): Piece[] {
  return [...groupBy(scriptsIn(source), ({ language }) => dialectNamed(language))].flatMap(
    ([dialect, scripts]) => {
      if (!dialect || !SCRIPT_DIALECTS.includes(dialect)) return [];
      const code = onlyScripts(source, scripts, " ");
      return isWanted(dialect, code) ? { dialect, code, root: parse(dialect, code) } : [];
    },
  );
}

export async function piecesOf(path: string, source: string, isWanted: Wish = () => true): Promise<Piece[]> {
  const dialect = dialectOfPath(path);
  if (dialect) {
    return [
      {
        dialect,
        code: source,
        root: source.length < PARSE_IN_PLACE ? parse(dialect, source) : await parseAsync(dialect, source),
      },
    ];
  }
  if (isComponent(path)) return scriptsOf(source, isWanted);
  const host = hostOfPath(path);
  if (!host?.mayHoldCode(source)) return [];
  return findAll(parse(host.dialect, source), { rule: host.code }).flatMap((node) => {
    const guest = dialectNamed(host.guestAfter(node.prev()?.text() ?? ""));
    const code = node.text();
    if (!guest || !host.guests.includes(guest.name) || code.trim() === "" || !isWanted(guest, code))
      return [];
    const { index, line, column } = node.range().start;
    const padding = " ".repeat(index - line - column) + "\n".repeat(line) + " ".repeat(column);
    return { dialect: guest, code, root: parse(guest, padding + code) };
  });
}

/** For what follows names. A component is one module, even where only one of its scripts is TypeScript. */
export async function modulesIn(path: string, source: string): Promise<Piece[]> {
  const pieces = await piecesOf(path, source);
  const typed = pieces.find(({ dialect }) => dialect.name !== "javascript");
  if (!typed || pieces.length === 1 || !isComponent(path)) return pieces;
  const scripts = scriptsIn(source).filter(({ language }) =>
    pieces.some(({ dialect }) => dialect === dialectNamed(language)),
  );
  const code = onlyScripts(source, scripts, " ");
  return [{ dialect: typed.dialect, code, root: parse(typed.dialect, code) }];
}
