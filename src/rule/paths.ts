export const HOME = ".linter-miner";
export const CONFIG_PATH = `${HOME}/config.yml`;
export const RULES_FOLDER = `${HOME}/rules`;
export const PROJECT_FOLDER = `${HOME}/project`;
export const FIXTURES_FOLDER = `${HOME}/tests`;
export const BASELINE_FOLDER = `${HOME}/baseline`;
export const DISMISSED_FOLDER = `${HOME}/dismissed`;

export const rulePath = (id: string): string => `${RULES_FOLDER}/${id}.yml`;
export const projectRulePath = (id: string): string => `${PROJECT_FOLDER}/${id}.yml`;
export const fixturesPath = (id: string): string => `${FIXTURES_FOLDER}/${id}-test.yml`;
export const baselinePath = (id: string): string => `${BASELINE_FOLDER}/${id}.json`;
