id: default-swallows-operator
invalid:
  - |
    const next = counts.get(key) ?? 0 + 1;
  - |
    const many = list?.length || 0 > 1;
valid:
  - |
    const next = (counts.get(key) ?? 0) + 1;
  - |
    const wait = timeout ?? 60 * 1000;
  - |
    const isLow = isSet && 0 - margin;
  - |
    const isOut = empty || 0 > index;
  - |
    if (list?.length ?? 0 > 0) show(list);
