import { fileURLToPath } from "node:url";
import {
  createConnection,
  MessageType,
  ShowMessageNotification,
  TextDocumentSyncKind,
  TextDocuments,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import manifest from "../../package.json" with { type: "json" };
import { checkText } from "../check/unsaved.ts";
import type { Workspace } from "../check/workspace.ts";
import { messageOf } from "../failure.ts";
import { ACTION_KINDS, actionsIn } from "./actions.ts";
import { type CheckedDocument, diagnosticsOf } from "./diagnostics.ts";

/** Not every client watches files, so the server looks at the rules itself. */
const POLL_MILLISECONDS = 1000;

/** The latest check of an open file, and what it was made from. */
interface Run {
  text: string;
  version: number;
  file: ReturnType<Workspace["open"]>;
  result: Promise<CheckedDocument | undefined>;
}

/** Serves one client on stdio, until it leaves. */
export function serve(workspace: Workspace): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);
  const runs = new Map<string, Run>();
  /** URI → why that file could not be checked. */
  const failures = new Map<string, string>();
  /** A half-typed file that a project rule needs, such as a schema, fails anew with every key. */
  const told = new WeakSet<Run["file"]>();
  let queue: Promise<unknown> = Promise.resolve();

  async function publish(document: TextDocument, file: Run["file"]): Run["result"] {
    const { uri, version } = document;
    const isLatest = (): boolean => documents.get(uri)?.version === version;
    if (!isLatest()) return undefined;
    let checked: CheckedDocument | undefined;
    try {
      const opened = await file;
      checked = opened && {
        ...(await checkText(opened, document.getText())),
        ...{ document, root: opened.project.repository.root },
      };
      failures.delete(uri);
    } catch (error) {
      const message = `linter-miner cannot check: ${messageOf(error)}`;
      if (!told.has(file) && ![...failures.values()].includes(message))
        connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Error, message });
      failures.set(uri, message);
      told.add(file);
    }
    if (isLatest())
      connection.sendDiagnostics({ uri, version, diagnostics: checked ? diagnosticsOf(checked) : [] });
    return checked;
  }

  /** Checks a file again, unless neither it nor its project has changed. Of edits that queue up, the last is checked. */
  function refresh(live: TextDocument): Run["result"] | undefined {
    const { uri, languageId, version } = live;
    const location = locationOf(uri);
    if (!location) return undefined;
    const [text, file, last] = [live.getText(), workspace.open(location), runs.get(uri)];
    if (last?.version === version && last.text === text && last.file === file) return last.result;
    // `publish` reports it, if this version gets its turn.
    file.catch(() => {});
    const result = queue.then(() => publish(TextDocument.create(uri, languageId, version, text), file));
    queue = result;
    runs.set(uri, { text, version, file, result });
    return result;
  }

  connection.onInitialize(() => ({
    serverInfo: { name: manifest.name, version: manifest.version },
    capabilities: {
      positionEncoding: "utf-16",
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
      codeActionProvider: { codeActionKinds: ACTION_KINDS },
    },
  }));
  connection.onCodeAction(async (request) => {
    const document = documents.get(request.textDocument.uri);
    const checked = document && (await refresh(document));
    return checked ? actionsIn(checked, request) : [];
  });
  documents.onDidChangeContent(({ document }) => refresh(document));
  const refreshAll = (): void => documents.all().forEach(refresh);
  documents.onDidSave(() => {
    workspace.forget();
    refreshAll();
  });
  documents.onDidClose(({ document: { uri } }) => {
    runs.delete(uri);
    failures.delete(uri);
    connection.sendDiagnostics({ uri, diagnostics: [] });
  });
  const poll = setInterval(refreshAll, POLL_MILLISECONDS);
  connection.onShutdown(() => clearInterval(poll));
  documents.listen(connection);
  connection.listen();
}

/** Nothing for a buffer that stands for no file on this machine. */
function locationOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}
