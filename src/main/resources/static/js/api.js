// The public API, by relative URLs, so that the page also works under a proxy's path.

/** @import {Characteristics, Circuit, Curve, DarkFit, DetailedFit, Imported, Problem, Screening} from "./types.js" */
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
  /** @param {AbortSignal} signal */
  constructor(signal) {
    this.signal = signal;
  }

  /**
   * @param {ArrayBuffer} content
   * @param {URLSearchParams} options
   * @returns {Promise<Imported>}
   */
  async import(content, options) {
    return (await this.#send(`import?${options}`, content, { "Content-Type": "application/octet-stream" })).json();
  }

  /**
   * @param {Circuit} circuit
   * @param {number[]} [voltageV] From short to open circuit, if left out.
   * @returns {Promise<Curve>}
   */
  async simulate(circuit, voltageV) {
    return (await this.#post("simulate", { circuit, voltageV })).curve;
  }

  /**
   * @param {Curve} curve
   * @returns {Promise<Characteristics>}
   */
  keyPoints(curve) {
    return this.#post("key-points", { curve });
  }

  /**
   * @param {Curve} curve
   * @param {object} options
   * @returns {Promise<DetailedFit>}
   */
  fit(curve, options) {
    return this.#post("fit", { curve, ...options, details: true });
  }

  /**
   * @param {Curve} curve
   * @param {object} options
   * @returns {Promise<DarkFit>}
   */
  fitDark(curve, options) {
    return this.#post("extract/dark", { curve, ...options });
  }

  /**
   * @param {Curve[]} curves
   * @param {object} options
   * @returns {Promise<Screening>}
   */
  screen(curves, options) {
    return this.#post("screen", { curves, ...options });
  }

  /**
   * @param {Curve[]} curves
   * @param {object} options
   */
  async screenAsCsv(curves, options) {
    return (await this.#send("screen", JSON.stringify({ curves, ...options }), { Accept: "text/csv" })).blob();
  }

  /**
   * @param {string} route
   * @param {object} request
   */
  async #post(route, request) {
    return (await this.#send(route, JSON.stringify(request), {})).json();
  }

  /**
   * @param {string} route
   * @param {BodyInit} body
   * @param {Record<string, string>} headers
   */
  async #send(route, body, headers) {
    for (let retries = 0; ;) {
      const key = apiKey();
      const response = await fetch(`api/v1/${route}`, {
        method: "POST",
        body,
        headers: { "Content-Type": "application/json", ...headers, ...(key && { "X-API-Key": key }) },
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

/**
 * Works through the items a few at a time, which leaves the service room for its stations.
 * @template T, R
 * @param {T[]} items
 * @param {(item: T) => Promise<R>} work
 * @param {(done: number) => void} report
 */
export async function fewAtATime(items, work, report) {
  /** @type {R[]} */
  const results = [];
  let next = 0;
  let done = 0;
  const worker = async () => {
    while (next < items.length) {
      const k = next++;
      results[k] = await work(items[k]);
      report(++done);
    }
  };
  await Promise.all([worker(), worker(), worker(), worker()]);
  return results;
}
