export const CODE_VERSION = "5f95d6e2a48c";
export const HISTORY_VERSION = "862579a44456";
