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
  const kept = new Map<Key, () => Value>();
  return (key) => {
    const value = kept.get(key) ?? once(() => work(key));
    kept.set(key, value);
    return value();
  };
}
