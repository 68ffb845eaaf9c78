import { onceEach } from "../once.ts";

/** Whether the repository has a declaration of this name that the regex matches. */
export type IsDeclared = (declared: RegExp, name: string) => boolean;

/** Searches the sources once for each regex, whose first group is the declared name. */
export function declarationsIn(sources: ReadonlyMap<string, string>): IsDeclared {
  const indexOf = onceEach((declared: RegExp) => {
    const paths = new Map<string, string[]>();
    for (const [path, text] of sources) {
      for (const [, name = ""] of text.matchAll(declared))
        paths.set(name, [...(paths.get(name) ?? []), path]);
    }
    return paths;
  });
  return (declared, qualified) => {
    const [name = "", owner] = qualified.split(/[./]/).reverse();
    // `new` may be deprecated on one type only, so the declaring file must know the owner's name.
    const isOwned = (path: string): boolean =>
      !owner ||
      path.includes(owner) ||
      (/^[A-Z]/.test(owner) && (sources.get(path)?.includes(owner) ?? false));
    return indexOf(declared).get(name)?.some(isOwned) ?? false;
  };
}
