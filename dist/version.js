export const CODE_VERSION = "5fdadd34bc1a";
export const HISTORY_VERSION = "01281a82a4cb";
