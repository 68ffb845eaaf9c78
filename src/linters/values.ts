// Other tools' configs have too many shapes, over too many versions, to be held to a schema.

export const isMap = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const entriesOf = (value: unknown): [string, unknown][] => (isMap(value) ? Object.entries(value) : []);

export function valueAt(data: unknown, ...keys: string[]): unknown {
  return keys.reduce(
    (value, key) => (isMap(value) && Object.hasOwn(value, key) ? Reflect.get(value, key) : undefined),
    data,
  );
}

/** The items of a list under these keys. One value counts as a list. */
export const itemsAt = (data: unknown, ...keys: string[]): unknown[] => [valueAt(data, ...keys) ?? []].flat();

export const listAt = (data: unknown, ...keys: string[]): string[] =>
  itemsAt(data, ...keys).filter((item) => typeof item === "string");

/** A list that may also be written as one text, with commas or spaces. */
export const wordsAt = (data: unknown, ...keys: string[]): string[] =>
  listAt(data, ...keys).flatMap((text) => text.match(/[^\s,]+/g) ?? []);

/** A list whose items are names, or maps that have the name under `key`. */
export const namesIn = (items: readonly unknown[], key: string): string[] =>
  items.flatMap((item) => (isMap(item) ? listAt(item, key) : listAt(item)));

/** INI files spell it `True`. */
export const isTrue = (value: unknown): boolean => /^(true|yes|on|1)$/i.test(String(value));
