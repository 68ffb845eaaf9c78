export const CODE_VERSION = "6137ebcb3971";
export const HISTORY_VERSION = "3c29dfd99dd2";
