const SECRET_NAME = /(^|[_-])(TOKEN|KEY|SECRET|PASSWORD)$/i;
/** A shorter value, such as a local server's `none`, is also an ordinary word. */
const LEAST_LENGTH = 12;

/** The text without the tokens and keys that this process was given, wherever it got them from. */
export function withoutSecrets(text: string): string {
  return Object.entries(process.env)
    .flatMap(([name, value = ""]) => (SECRET_NAME.test(name) ? value.trim() : []))
    .filter(({ length }) => length >= LEAST_LENGTH)
    .reduce((rest, secret) => rest.replaceAll(secret, "***"), text);
}
