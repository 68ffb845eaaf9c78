export const CODE_VERSION = "e9b482e2566e";
export const HISTORY_VERSION = "9459e6095d35";
