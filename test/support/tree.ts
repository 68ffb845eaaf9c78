/** A tree that holds these files, by path. */
export const treeOf = (files) => ({
  paths: async () => Object.keys(files).sort(),
  read: async (path) => (Object.hasOwn(files, path) ? Buffer.from(files[path]) : undefined),
});
