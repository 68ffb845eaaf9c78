export const CODE_VERSION = "5789fd0d7e86";
export const HISTORY_VERSION = "01281a82a4cb";
