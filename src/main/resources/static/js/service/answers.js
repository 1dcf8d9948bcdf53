// Answers of the service, for views that cannot wait for them. A view asks on every redraw, and the work starts only
// when the question is new. Work that nobody asks for any more is cancelled.

/** @import {Problem} from "./types.js" */
import { redraw, same } from "../ui/page.js";
import { Api, Failure } from "./api.js";

const REPORT_EVERY_MS = 400;

/**
 * @template T
 * @typedef {object} Answer
 * @property {boolean} pending
 * @property {T} [value] While pending, the last answer about the same subject.
 * @property {Problem} [problem]
 * @property {() => void} [retry] Where the same request may yet succeed.
 * @property {number} [share] Of the work, done so far.
 */

/** @type {Map<string, {inputs: unknown[], answer: Answer<any>, stop: AbortController, wanted: boolean}>} */
const questions = new Map();

/**
 * @template T
 * @param {string} name
 * @param {unknown[]} inputs The subject, then all else that the work depends on. None may be changed afterwards.
 * @param {(api: Api) => Promise<T>} work
 * @returns {Answer<T>}
 */
export function ask(name, inputs, work) {
  const last = questions.get(name);
  if (last && same(last.inputs, inputs)) {
    last.wanted = true;
    return last.answer;
  }
  last?.stop.abort();
  /** @type {Answer<T>} */
  const answer = { pending: true, value: last && same(last.inputs[0], inputs[0]) ? last.answer.value : undefined };
  const stop = new AbortController();
  questions.set(name, { inputs, answer, stop, wanted: true });

  let reportedAt = performance.now();
  const api = new Api(stop.signal, (share) => {
    if (performance.now() > reportedAt + REPORT_EVERY_MS) {
      reportedAt = performance.now();
      answer.share = share;
      redraw();
    }
  });
  work(api)
    .then(
      (value) => ({ value }),
      (error) => ({ value: undefined, ...failure(error, stop.signal, () => questions.delete(name)) }),
    )
    .then((outcome) => {
      if (!stop.signal.aborted) {
        stop.abort(); // After a failure, other requests may still be under way.
        Object.assign(answer, outcome, { pending: false });
        redraw();
      }
    });
  return answer;
}

/**
 * @param {unknown} error
 * @param {AbortSignal} signal
 * @param {() => void} retry
 */
function failure(error, signal, retry) {
  if (error instanceof Failure) {
    return { problem: error.problem, retry: error.final ? undefined : retry };
  }
  if (!signal.aborted) {
    reportError(error);
  }
  return { problem: { code: "PAGE", title: "The page failed", detail: String(error) }, retry };
}

/** After a redraw: cancels the work that it did not ask for, and tells whether any is left. */
export function settle() {
  for (const [name, question] of questions) {
    if (!question.wanted && question.answer.pending) {
      question.stop.abort();
      questions.delete(name);
    }
    question.wanted = false;
  }
  return [...questions.values()].some(({ answer }) => answer.pending);
}
