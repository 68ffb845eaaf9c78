export const CODE_VERSION = "8937829be030";
export const HISTORY_VERSION = "01281a82a4cb";
