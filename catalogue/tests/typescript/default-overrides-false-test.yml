id: default-overrides-false
invalid:
  - |
    const enabled = options.enabled || true;
  - |
    render({ showTitle: props?.showTitle || true });
valid:
  - |
    const enabled = options.enabled ?? true;
  - |
    const enabled = options.enabled || false;
  - |
    const columns = options.columns || true;
