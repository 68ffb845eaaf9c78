exports.CODE_VERSION = "5fdadd34bc1a";
exports.HISTORY_VERSION = "01281a82a4cb";
