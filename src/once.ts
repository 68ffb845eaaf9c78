/** Does the work when it is first asked for, and keeps the result. */
export function once<Value>(work: () => Value): () => Value {
  let kept: [Value] | undefined;
  return () => {
    kept ??= [work()];
    return kept[0];
  };
}

/** The same, for each key. */
export function onceEach<Key, Value>(work: (key: Key) => Value): (key: Key) => Value {
  const kept = new Map<Key, [Value]>();
  return (key) => {
    let known = kept.get(key);
    if (!known) {
      known = [work(key)];
      kept.set(key, known);
    }
    return known[0];
  };
}

/** The same, for the latest key alone. */
export function onceInARow<Key, Value>(work: (key: Key) => Value): (key: Key) => Value {
  let kept: { key: Key; value: Value } | undefined;
  return (key) => {
    if (!kept || kept.key !== key) kept = { key, value: work(key) };
    return kept.value;
  };
}
