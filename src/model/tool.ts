import type { z } from "zod";
import { Failure } from "../failure.ts";
import { validate } from "../files/yaml.ts";
import { shorten } from "../github/text.ts";
import { withoutSecrets } from "./secrets.ts";

/** Something that a model may call. The agent and the MCP server offer the same ones. */
export interface Tool {
  name: string;
  description: string;
  input: z.ZodObject;
  run(input: unknown): Promise<Answer>;
}

export interface Answer {
  text: string;
  isError?: boolean;
}

const ANSWER_LENGTH = 16_000;

/** A tool that checks its input. A `Failure` is the caller's mistake, and becomes the answer. */
export function defineTool<Input extends z.ZodObject>(
  definition: { name: string; description: string; input: Input; answerLength?: number },
  work: (input: z.output<Input>) => Promise<string> | string,
): Tool {
  const { name, description, input, answerLength = ANSWER_LENGTH } = definition;
  const said = (text: string): string => shorten(withoutSecrets(text), answerLength);
  return {
    name,
    description,
    input,
    async run(given) {
      try {
        return { text: said(await work(validate(input, given, "The input"))) };
      } catch (error) {
        if (error instanceof Failure) return { text: said(error.message), isError: true };
        throw error;
      }
    },
  };
}
