id: error-extra-argument
invalid:
  - |
    throw new Error("No user is called ", name);
  - |
    throw new TypeError("Could not save", error);
valid:
  - |
    throw new Error("No user is called " + name);
  - |
    throw new Error("Could not save:", { cause: error });
  - |
    throw new Error("Could not save", options);
  - |
    throw new HttpError("Not found", 404);
