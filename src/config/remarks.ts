import { keys } from "../files/yaml.ts";

export const remarksConfig = keys({});
