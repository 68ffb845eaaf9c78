const kindsOf = (base: string, parameters: string, names: string): string =>
  names
    .split(" ")
    .map((name) => `interface ${name}<${parameters}> extends ${base}<${parameters}> {}`)
    .join("\n");

export const javaPrelude = `
interface Anything { String toString(); }
interface Consumer<T> { void accept(T item); }
interface BiConsumer<K, V> { void accept(K key, V value); }
interface Predicate<T> { boolean test(T item); }
interface Supplier<T> { T get(); }
interface Function<T, R> { R apply(T item); }
interface Future<T> { T get(Object... wait); T join(); }
${kindsOf("Future", "T", "CompletableFuture ListenableFuture")}
interface AtomicReference<T> { T get(); }
interface ThreadLocal<T> { T get(); }
interface Optional<T> {
  T get(); T orElse(T other); T orElseGet(Object other); T orElseThrow(Object... error);
  void ifPresent(Consumer<T> f); Optional map(Consumer<T> f);
}
interface Stream<T> {
  Stream<T> filter(Consumer<T> f); Stream map(Consumer<T> f); void forEach(Consumer<T> f);
  boolean anyMatch(Consumer<T> f); Optional<T> findFirst();
}
interface Iterator<T> { T next(); }
class array<T> { T each__; T item__; }
class Iterable<T> { T each__; Iterator<T> iterator(); void forEach(Consumer<T> f); }
interface Collection<T> extends Iterable<T> { Stream<T> stream(); }
interface List<T> extends Collection<T> { T get(int index); T getFirst(); T getLast(); }
interface Queue<T> extends Collection<T> { T peek(); T poll(Object... wait); T take(); T pop(); }
${kindsOf("List", "T", "ArrayList LinkedList CopyOnWriteArrayList")}
${kindsOf("Queue", "T", "Deque ArrayDeque BlockingQueue")}
${kindsOf("Collection", "T", "Set")}
${kindsOf("Set", "T", "HashSet LinkedHashSet TreeSet")}
interface Entry<K, V> { K getKey(); V getValue(); }
interface Map<K, V> {
  V get(K key); V remove(K key); V getOrDefault(K key, V other); V computeIfAbsent(K key, Object f);
  Set<K> keySet(); Collection<V> values(); Set<Entry<K, V>> entrySet(); void forEach(BiConsumer<K, V> f);
}
${kindsOf("Map", "K, V", "HashMap LinkedHashMap TreeMap ConcurrentMap ConcurrentHashMap")}
`;
