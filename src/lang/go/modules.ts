/** The path of a package of the standard library starts with no host. */
export const isStandard = (module: string): boolean => !/^[^/]*\./.test(module);

/** The name that the text of a go.mod gives its module. It is empty where there is none. */
export const moduleNameIn = (manifest: string): string =>
  /^\s*module\s+"?([^\s"]+)/m.exec(manifest)?.[1] ?? "";
