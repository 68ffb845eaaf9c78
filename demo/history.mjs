// A made-up history of a small shop. It stores addresses in lower case, so `findCustomer` misses one that is passed as
// it was typed. The team mends that wherever a customer complains, and one place is left.

/** An address that the shop knows, as its owner types it. */
export const TYPED = "Ada@Example.com";

const START = {
  "package.json": '{ "name": "shop", "type": "module" }\n',
  "README.md": "# Shop\n\nA sample that linter-miner's demo made up.\n",
  "shop.js": `const [name, email] = process.argv.slice(2);
try {
  console.log((await import(\`./src/\${name}.js\`))[name]({ email }));
} catch (error) {
  console.log(error.message);
  process.exitCode = 1;
}
`,
  "src/email.js": `export function normalizeEmail(email) {
  return email.trim().toLowerCase();
}
`,
  "src/customers.js": `const customers = new Map([["ada@example.com", { name: "Ada" }]]);

export function findCustomer(email) {
  return customers.get(email);
}
`,
};

/** The file of a feature that looks a customer up, as `{ path: content }`. */
export function feature(name, reply, { isRight = false, field = "form.email" } = {}) {
  return {
    [`src/${name}.js`]: `import { findCustomer } from "./customers.js";
${isRight ? 'import { normalizeEmail } from "./email.js";\n' : ""}
export function ${name}(${field.split(".")[0]}) {
  const customer = findCustomer(${isRight ? `normalizeEmail(${field})` : field});
  if (!customer) throw new Error("No such customer.");
  return \`${reply} \${customer.name}.\`;
}
`,
  };
}

const logIn = (isRight) => feature("logIn", "Welcome,", { isRight });
const refund = (isRight) => feature("refund", "Refunded", { isRight, field: "order.buyer" });
const unsubscribe = (isRight) => feature("unsubscribe", "Unsubscribed", { isRight, field: "link.address" });
const invite = (isRight) => feature("invite", "Invited", { isRight, field: "invitation.guest" });
const right = (name, reply) => feature(name, reply, { isRight: true });

/** Date, author, subject and files of each commit. */
export const COMMITS = [
  ["2023-01-09", "dev-1", "Start the shop", { ...START, ...logIn(false) }],
  ["2023-02-06", "dev-2", "Refund orders", refund(false)],
  ["2023-03-20", "dev-1", "Fix the login failure: findCustomer misses an address with capitals", logIn(true)],
  ["2023-04-17", "dev-1", "List a customer's orders", right("listOrders", "Listed the orders of")],
  ["2023-05-08", "dev-4", "Let customers unsubscribe", unsubscribe(false)],
  ["2023-06-12", "dev-2", "Fix the crash in refunds to an address with capitals (#41)", refund(true)],
  ["2023-07-10", "dev-2", "Take returns", right("takeReturn", "Took a return from")],
  ["2023-08-21", "dev-3", "Invite friends", invite(false)],
  ["2023-09-18", "dev-5", "Reset passwords", feature("resetPassword", "Sent a new password to")],
  [
    "2023-10-16",
    "dev-4",
    "Fix unsubscribing, which fails for an address with capitals (#57)",
    unsubscribe(true),
  ],
  ["2023-11-13", "dev-1", "Send invoices", right("sendInvoice", "Sent an invoice to")],
  ["2024-01-15", "dev-3", "Fix lost invitations: normalizeEmail before findCustomer (#73)", invite(true)],
  ["2024-02-12", "dev-4", "Close accounts", right("closeAccount", "Goodbye,")],
];
