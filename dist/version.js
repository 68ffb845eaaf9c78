export const CODE_VERSION = "13ac9a162420";
export const HISTORY_VERSION = "246f16a6fc8b";
