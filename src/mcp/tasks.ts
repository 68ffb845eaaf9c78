import { z } from "zod";
import type { Snapshot } from "../evidence/snapshot.ts";
import type { GitHub } from "../github/client.ts";
import { suggestions } from "../mine/suggestions.ts";
import { defineTool, type Tool } from "../model/tool.ts";
import { type AgendaInput, agendaOf } from "../sources/agent/agenda.ts";
import { GUIDE } from "../sources/agent/guide.ts";
import { lintersNote } from "../sources/agent/linters.ts";
import { type Memory, noteTask, readMemory, writeMemory } from "../sources/agent/memory.ts";
import { promptOf, type Task } from "../sources/agent/tasks/task.ts";

/** Whatever model an assistant has, the server cannot tell. */
const ASSISTANT = { name: "mcp" };

/** What the tools of one connection know of each other. */
export interface Session {
  /** The assistant has been told the whole job. */
  isBriefed: boolean;
  tasksTaken: number;
}

interface Agenda {
  snapshot: Snapshot;
  input: AgendaInput;
  tasks: Task[];
}

/** Hands out the agent's agenda. A task is settled when the next one is asked for, and the cache remembers that. */
export function taskTool(open: () => Promise<Snapshot>, session: Session, github?: GitHub): Tool {
  let memory: Memory | undefined;
  let agenda: Agenda | undefined;
  let current: Task | undefined;
  let turn: Promise<unknown> = Promise.resolve();

  const next = async (restart = false): Promise<string> => {
    const snapshot = await open();
    if (!memory) {
      memory = readMemory(snapshot.cache, ASSISTANT);
      memory.runs++;
    }
    if (current) noteTask(memory, current, true);
    if (restart) memory.tasks = {};
    if (restart || agenda?.snapshot !== snapshot) {
      const asked = { sources: ["history", "docs"], github };
      const input = { snapshot, ...(await suggestions(snapshot, asked, Number.POSITIVE_INFINITY)) };
      agenda = { snapshot, input, tasks: await agendaOf(input, memory) };
    }
    const first = await takeFrom(agenda);
    current = first?.task;
    if (current) noteTask(memory, current, false);
    writeMemory(snapshot.cache, ASSISTANT, memory);
    snapshot.memo.save();
    if (!first) return "No task is left. With restart, the agenda starts again.";
    const parts = [
      !session.isBriefed && GUIDE,
      `Task ${++session.tasksTaken}. ${first.prompt}`,
      session.tasksTaken === 1 && (await lintersNote(snapshot)),
    ];
    session.isBriefed = true;
    return parts.filter(Boolean).join("\n\n");
  };

  return defineTool(
    {
      name: "next_task",
      description:
        "Start here. Gives the next bug of this repository that may deserve a rule, with its fixes. Call it again when you are done with one, with or without a rule.",
      input: z.object({
        restart: z.boolean().optional().describe("Forget which tasks were given, in earlier sessions too"),
      }),
      answerLength: 24_000,
    },
    ({ restart }) => {
      // An assistant may ask for several at once.
      const answer = turn.then(() => next(restart));
      turn = answer.catch(() => {});
      return answer;
    },
  );
}

async function takeFrom({ tasks, input }: Agenda): Promise<{ task: Task; prompt: string } | undefined> {
  for (let task = tasks.shift(); task; task = tasks.shift()) {
    const prompt = await promptOf(task, input.remarks);
    if (prompt !== undefined) return { task, prompt };
  }
  return undefined;
}
