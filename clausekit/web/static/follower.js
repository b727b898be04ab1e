// Keeping an answer in step with its question.

import { button, fill, problems } from "./dom.js";
import { errorsOf } from "./server.js";
import { known } from "./state.js";

/**
 * Shows in `output` the answer to the latest question, and never to any other.
 *
 * One request is out at a time. From the moment that the question changes, the output is marked busy, which makes it
 * unreadable; an answer to an earlier question is dropped, and the latest is then asked.
 */
export class Follower {
  #wanted = null;
  #question = null;
  #isAsking = false;

  /** `ask` takes a question and gives a promise. `show` and `refuse` give what to put in the output. */
  constructor(output, { ask, show, refuse = problems, wait = () => {} }) {
    Object.assign(this, { output, ask, show, refuse, wait });
  }

  /** Ask a question, unless it is the one that was last asked. With null, only put the old answer away. */
  follow(question) {
    const key = question && JSON.stringify([question, known.revision]);
    if (key && key === this.#wanted) return;
    this.#wanted = key;
    this.#question = question;
    this.#setBusy(true);
    this.wait();
    if (!this.#isAsking) this.#catchUp();
  }

  /** Show something that needs no answer. */
  rest(...content) {
    this.#wanted = null;
    this.#setBusy(false);
    fill(this.output, content);
  }

  #setBusy(isBusy) {
    this.output.setAttribute("aria-busy", isBusy);
    this.output.firstElementChild?.toggleAttribute("inert", isBusy);
  }

  async #catchUp() {
    if (!this.#wanted) return;
    const [key, question] = [this.#wanted, this.#question];
    this.#isAsking = true;
    const [settled] = await Promise.allSettled([this.ask(question)]);
    this.#isAsking = false;
    if (key !== this.#wanted) return this.#catchUp();
    const content = document.createElement("div");
    fill(this.output, content);
    fill(content, settled.status === "fulfilled" ? this.show(settled.value) : this.#refused(settled.reason, question));
    this.#setBusy(false);
    this.output.dispatchEvent(new Event("shown"));
  }

  #refused(error, question) {
    const content = this.refuse(errorsOf(error));
    if (!error.isPassing) return content;
    this.#wanted = null;
    return [content, button("Try again", () => this.follow(question))];
  }
}
