export const CODE_VERSION = "7c7f04e3c5a7";
export const HISTORY_VERSION = "e6fba27f612c";
