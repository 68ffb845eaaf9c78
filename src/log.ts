/** Where remarks go: stderr for the CLI, the job's log for an action. Results never go here. */
export interface Log {
  info(message: string): void;
  warn(message: string): void;
  /** A passing state that the next one replaces. Only a terminal shows it. */
  progress(message: string): void;
}

export const silentLog: Log = { info() {}, warn() {}, progress() {} };
