export const CODE_VERSION = "f2e46398ef86";
export const HISTORY_VERSION = "a879230df3d5";
