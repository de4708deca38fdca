import { setImmediate as settle } from "node:timers/promises";
import { fetchRoute } from "../routes";

/** Timers and messages, all waiting in one pool from which the seed picks what happens next. */
export class Network {
  faulty = true;
  counts = { requests: 0, dropped: 0, repeated: 0, delayed: 0, repliesLost: 0 };
  #pending = new Set();

  constructor(random, tamper = (init) => init) {
    this.random = random;
    this.tamper = tamper;
  }

  get isQuiet() {
    return this.#pending.size === 0;
  }

  defer = (task) => {
    const event = () => task();
    this.#pending.add(event);
    return () => this.#pending.delete(event);
  };

  /** Holds an event back for many steps, so that it arrives after later ones. */
  #delay(task, hops = 1 + this.random.below(8)) {
    this.defer(hops === 0 ? task : () => this.#delay(task, hops - 1));
  }

  #fault(kind, probability) {
    const happens = this.faulty && this.random.chance(probability);
    if (happens) this.counts[kind]++;
    return happens;
  }

  /** `fetch` for one browser. */
  fetchAs(cookie) {
    return (url, { method, body, headers }) =>
      new Promise((resolve, reject) => {
        const deliver = async () => {
          this.counts.requests++;
          const response = await fetchRoute(
            url,
            this.tamper({ method, body, headers: { ...headers, cookie } }),
          );
          const json = await response.json();
          if (!response.ok) throw new Error(`${method} was refused: ${JSON.stringify(json)}`);
          return { ok: true, status: response.status, json: async () => json };
        };
        const timeOut = () => void this.defer(() => reject(new Error("timed out")));

        if (this.#fault("repeated", 0.1)) this.#delay(deliver);
        if (this.#fault("dropped", 0.1)) return timeOut();
        if (this.#fault("delayed", 0.1)) return void [timeOut(), this.#delay(deliver)];
        this.defer(async () => {
          const reply = await deliver();
          if (this.#fault("repliesLost", 0.1)) timeOut();
          else this.defer(() => resolve(reply));
        });
      });
  }

  async step() {
    const event = this.random.pick([...this.#pending]);
    this.#pending.delete(event);
    await event?.();
    await settle();
  }
}
