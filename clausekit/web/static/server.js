// Asking the server. Addresses are relative, so that the page works under any path of a proxy.

/** The server's refusal, or the lack of an answer. `errors` each have a `code`, a `message` and a `hint`. */
export class Refusal extends Error {
  constructor(errors) {
    super(errors[0].message);
    this.errors = errors;
  }

  /** Whether the same request may be answered later. */
  get isPassing() {
    return ["unreachable", "limit-busy", "internal"].includes(this.errors[0].code);
  }
}

const UNREACHABLE = {
  code: "unreachable",
  message: "The server does not answer.",
  hint: "Is `clausekit serve` still running? What you have typed is kept.",
};

async function send(route, query, request = {}, read = (response) => response.json()) {
  const given = Object.entries(query).filter(([, value]) => value);
  let errors = null;
  try {
    const response = await fetch(`${route}?${new URLSearchParams(given)}`, request);
    if (response.ok) return await read(response);
    errors = (await response.json()).errors;
  } catch {
    // No answer, or one that is not the server's own.
  }
  throw new Refusal(errors ?? [UNREACHABLE]);
}

function asJson(question, signal) {
  return { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(question), signal };
}

export const get = (route, query = {}) => send(route, query);
export const post = (route, question, signal) => send(route, {}, asJson(question, signal));
export const postForFile = (route, question) => send(route, {}, asJson(question), (response) => response.blob());

const LARGEST_UPLOAD = 2_000_000;

export async function upload(route, file, query = {}) {
  // The server would refuse it too, but a browser that is still sending shows that as a broken connection.
  if (file.size > LARGEST_UPLOAD) {
    const message = `${file.name} is larger than ${LARGEST_UPLOAD / 1e6} MB`;
    throw new Refusal([{ code: "limit-size", message, hint: "Use the command for it." }]);
  }
  return send(route, { ...query, name: file.name }, { method: "POST", body: file });
}

/** The errors of a refusal. Anything else is a fault in the page, and is thrown on. */
export function errorsOf(error) {
  if (!(error instanceof Refusal)) throw error;
  return error.errors;
}
