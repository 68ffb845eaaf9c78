import { spawn } from "node:child_process";
import { once } from "node:events";
import { createProtocolConnection } from "vscode-languageserver/node";

/** The least of clients: it watches no files, and speaks to one `lsp` process. */
export async function startEditor(cliPath, ...flags) {
  const server = spawn(process.execPath, [cliPath, "lsp", ...flags], { stdio: ["pipe", "pipe", "inherit"] });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const messages = [];
  let listener = (_) => {};
  let version = 0;
  connection.onNotification("window/showMessage", ({ message }) => messages.push(message));
  connection.onNotification("textDocument/publishDiagnostics", (published) => listener(published));
  connection.listen();
  await connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });

  /** The next diagnostics of the file that pass the test. */
  const next = (uri, isWanted = (_) => true) =>
    new Promise((resolve) => {
      listener = (published) =>
        published.uri === uri && isWanted(published) && resolve(published.diagnostics);
    });
  const notify = (name, textDocument, rest = {}) =>
    connection.sendNotification(`textDocument/${name}`, { textDocument, ...rest });
  const isLatest = (published) => published.version === version;
  return {
    pid: server.pid,
    messages,
    next,
    notify,
    open(uri, text) {
      notify("didOpen", { uri, languageId: "", version: ++version, text });
      return next(uri, isLatest);
    },
    edit(uri, text) {
      notify("didChange", { uri, version: ++version }, { contentChanges: [{ text }] });
      return next(uri, isLatest);
    },
    actions: (uri, line, only?) =>
      connection.sendRequest("textDocument/codeAction", {
        textDocument: { uri },
        range: { start: { line, character: 0 }, end: { line, character: 0 } },
        context: { diagnostics: [], only },
      }),
    async stop() {
      await connection.sendRequest("shutdown");
      connection.sendNotification("exit");
      return (await once(server, "close"))[0];
    },
  };
}
