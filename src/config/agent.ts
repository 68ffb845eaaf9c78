import { keys } from "../files/yaml.ts";

export const agentConfig = keys({});
