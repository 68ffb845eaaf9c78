import { keys } from "../files/yaml.ts";

export const upkeepConfig = keys({});
