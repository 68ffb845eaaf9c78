export const CODE_VERSION = "89f6b57fce3b";
export const HISTORY_VERSION = "e6fba27f612c";
