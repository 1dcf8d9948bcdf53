// The public API, by relative URLs, so that the page also works under a proxy's path.

/** @import {Problem, Routes} from "./types.js" */
import { apiKey, replaceKey } from "./key.js";

/** The statuses that judge what was sent. After any other, the same request may yet succeed. */
const VERDICTS = [400, 413, 415, 422];
const RETRIES_WHEN_BUSY = 3;

/** Why there is no answer. */
export class Failure extends Error {
  /**
   * @param {Problem} problem
   * @param {boolean} final Whether the cause lies in what was sent.
   */
  constructor(problem, final) {
    super(problem.detail);
    this.problem = problem;
    this.final = final;
  }
}

/**
 * What the page itself refuses.
 * @param {string} title
 * @param {string} detail
 */
export function invalid(title, detail) {
  return new Failure({ code: "INVALID_FIELD", title, detail }, true);
}

/**
 * For `catch`: the problem, where the service refused what was sent. Any other failure is thrown on.
 * @param {unknown} error
 */
export function refusal(error) {
  if (error instanceof Failure && error.final) {
    return error.problem;
  }
  throw error;
}

/** Calls that end together, when their signal is aborted. */
export class Api {
  /**
   * @param {AbortSignal} signal
   * @param {(share: number) => void} report How much of the work is done.
   */
  constructor(signal, report) {
    this.signal = signal;
    this.report = report;
  }

  /**
   * @template {keyof Routes} Route
   * @param {Route} route
   * @param {object} request
   * @returns {Promise<Routes[Route]>}
   */
  async post(route, request) {
    return (await this.#send(route, JSON.stringify(request), "application/json")).json();
  }

  /**
   * @template {keyof Routes} Route
   * @param {Route} route
   * @param {File} file
   * @param {Record<string, string | number | boolean | undefined>} options
   * @returns {Promise<Routes[Route]>}
   */
  async upload(route, file, options = {}) {
    const content = await file.arrayBuffer().catch(() => {
      throw invalid("Unreadable file", "The browser cannot open it. It may have changed since it was chosen.");
    });
    const given = Object.entries(options).flatMap(([name, value]) => (value === undefined ? [] : [[name, `${value}`]]));
    return (await this.#send(`${route}?${new URLSearchParams(given)}`, content, "application/octet-stream")).json();
  }

  /**
   * Works through the items a few at a time, which leaves the service room for its stations.
   * @template T, R
   * @param {T[]} items
   * @param {(item: T) => Promise<R>} work
   */
  async each(items, work) {
    /** @type {R[]} */
    const results = [];
    let [next, done] = [0, 0];
    const worker = async () => {
      while (next < items.length) {
        this.signal.throwIfAborted();
        const k = next++;
        results[k] = await work(items[k]);
        this.report(++done / items.length);
      }
    };
    await Promise.all([worker(), worker(), worker(), worker()]);
    return results;
  }

  /**
   * @param {string} route
   * @param {BodyInit} body
   * @param {string} type
   */
  async #send(route, body, type) {
    for (let retries = 0; ;) {
      const key = apiKey();
      const response = await fetch(`api/v1/${route}`, {
        method: "POST",
        body,
        headers: { "Content-Type": type, ...(key && { "X-API-Key": key }) },
        signal: this.signal,
      }).catch(() => {
        const detail = "The service cannot be reached. Check the network, and that it is running.";
        throw new Failure({ code: "NO_ANSWER", title: "No answer", detail }, false);
      });
      if (response.ok) {
        return response;
      }
      const problem = await problemOf(response);
      this.signal.throwIfAborted();
      if (problem.code === "OVERLOADED" && retries++ < RETRIES_WHEN_BUSY) {
        const seconds = Number(response.headers.get("Retry-After")) || 1;
        await new Promise((resume) => setTimeout(resume, 1000 * seconds));
      } else if (response.status !== 401) {
        throw new Failure(problem, VERDICTS.includes(response.status));
      } else if (!(await replaceKey(key))) {
        throw new Failure({ ...problem, detail: "The service needs an API key. Try again to enter one." }, false);
      }
    }
  }
}

/**
 * A proxy may answer in the service's place, with a page of its own.
 * @param {Response} response
 * @returns {Promise<Problem>}
 */
async function problemOf(response) {
  const body = await response.json().catch(() => undefined);
  return typeof body?.detail === "string" && typeof body.code === "string"
    ? body
    : { code: "HTTP", title: "No answer", detail: `The server replied with HTTP status ${response.status}.` };
}
