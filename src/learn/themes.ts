/** A remedy that bug fixes keep adding. */
export interface Theme {
  remedy: string;
  /** The rare words that the fixes' subjects share. */
  words: string[];
  /** The newest first. */
  commits: { commit: string; date: string; subject: string }[];
}
