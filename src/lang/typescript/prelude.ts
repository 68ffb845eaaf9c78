export const typescriptPrelude = `
interface Anything { awaited__: this }
interface Promise<T> { awaited__: T; then(f: (value: T) => void): Promise; catch(): Promise; finally(): this }
interface PromiseLike<T> { awaited__: T }
interface Iterable<T> { each__: T }
interface Iterator<T> { each__: T }
interface IterableIterator<T> { each__: T }
interface AsyncIterable<T> { each__: T }
interface Generator<T> { each__: T }
interface AsyncGenerator<T> { each__: T }
interface Array<T> {
  each__: T; item__: T;
  at(index): T; pop(): T; shift(): T; values(): Iterable<T>; entries(): Iterable<[number, T]>;
  slice(...range): T[]; splice(...range): T[]; concat(...others): T[]; reverse(): T[]; toReversed(): T[];
  find(f: (item: T) => void): T; findLast(f: (item: T) => void): T; findIndex(f: (item: T) => void): number;
  filter(f: (item: T) => void): T[]; forEach(f: (item: T) => void): void; join(sign?): string;
  map(f: (item: T) => void): Array; flatMap(f: (item: T) => void): Array;
  some(f: (item: T) => void): boolean; every(f: (item: T) => void): boolean;
  sort(f?: (a: T, b: T) => void): T[]; toSorted(f?: (a: T, b: T) => void): T[];
}
interface ReadonlyArray<T> extends Array<T> {}
interface Set<T> { each__: T; values(): Iterable<T>; forEach(f: (item: T) => void): void }
interface ReadonlySet<T> extends Set<T> {}
interface Map<K, V> {
  each__: [K, V];
  get(key): V; keys(): Iterable<K>; values(): Iterable<V>; entries(): Iterable<[K, V]>;
  forEach(f: (value: V, key: K) => void): void;
}
interface ReadonlyMap<K, V> extends Map<K, V> {}
interface WeakMap<K, V> { get(key): V }
interface Record<K, V> { item__: V }
type Readonly<T> = T; type Required<T> = T; type Partial<T> = T; type NonNullable<T> = T;
type Omit<T> = T; type Pick<T> = T;
`;
