import { Option } from "commander";
import { addCommand, type Register } from "./command.ts";

export const lsp: Register = (program) => {
  addCommand(program, "lsp", "show findings and fixes in an editor: a language server on stdio")
    // Clients add these by themselves.
    .addOption(new Option("--stdio").hideHelp())
    .addOption(new Option("--clientProcessId <id>").hideHelp())
    .action(async () => {
      const { openWorkspace } = await import("../check/workspace.ts");
      const { serve } = await import("../lsp/server.ts");
      serve(openWorkspace());
    });
};
