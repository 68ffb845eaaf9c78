export const CODE_VERSION = "020dd08694f2";
export const HISTORY_VERSION = "2017c49de5df";
