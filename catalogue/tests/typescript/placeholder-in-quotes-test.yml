id: placeholder-in-quotes
invalid:
  - |
    throw new Error("No user is called ${name}");
  - |
    console.warn('Skipping ${file.path}');
valid:
  - |
    throw new Error(`No user is called ${name}`);
  - |
    const pattern = "${name}.js";
  - |
    throw new Error("The template lacks ${name}");
  - |
    switch (kind) {
      default:
        throw new Error("Unknown kind ${kind}");
    }
