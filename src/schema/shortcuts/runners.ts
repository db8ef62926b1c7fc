// How each library runs one part of a validator, and how to give that run's result a second time.
import type { Node } from './survey.js';

/** What a run gave. */
export interface Outcome {
  isValid: boolean;
  output: unknown;
  /** Gives it to a caller, who may change all but the output. */
  replay(call: unknown): unknown;
}

/** Gives the known outcome for an input, or else that of `run`. */
export type Recall = (owner: unknown, input: unknown, run: () => Outcome) => Outcome;

/** How one part saves work. */
interface Shortcut {
  recall: Recall;
  /** An input that has the same first issue, and is quicker to check. */
  shorten: (input: unknown) => unknown;
  /** Otherwise a failure loses those that we would never report. Each is copied at each level. */
  keepsAllIssues: boolean;
}

export type Method = (this: unknown, ...args: unknown[]) => unknown;

interface Issue {
  path?: unknown[];
  continue?: boolean;
}

/** Both the argument and the result of a run, in Zod 4 and in Valibot. */
interface Payload {
  value: unknown;
  issues?: Issue[];
}

interface Zod3Call {
  data: unknown;
  path: unknown[];
  parent: { common: { issues: Issue[]; async: boolean } };
}

const inZod3 = (parse: Method, { recall, shorten, keepsAllIssues }: Shortcut): Method =>
  function (given) {
    const { data, path, parent } = given as Zod3Call;
    // After an error, Zod 3 starts again asynchronously. Nobody waits for that, and nothing limits it.
    if (parent.common.async) return { status: 'aborted' };
    const outcome = recall(this, data, () => {
      const before = parent.common.issues.length;
      const call = { data: shorten(data), path, parent };
      const result = parse.call(this, call) as { status: string; value: unknown };
      const issues = parent.common.issues.splice(before).slice(0, keepsAllIssues ? Infinity : 1);
      function replay(to: Zod3Call): unknown {
        for (const issue of issues) {
          // These paths start at the root, and a number or a text can come again in another place.
          const below = issue.path!.slice(path.length);
          to.parent.common.issues.push({ ...issue, path: to.path.concat(below) });
        }
        return result;
      }
      return { isValid: result.status === 'valid', output: result.value, replay };
    });
    return outcome.replay(given);
  };

// Callers add their own key to an issue's path, in place.
const copyOf = (issue: Issue): Issue => ({ ...issue, path: issue.path?.slice() });

/** The first issue, and the first without `continue`, which stops later checks in Zod 4. */
function decisive(issues: Issue[] | undefined): Issue[] | undefined {
  const stopping = issues?.find((issue) => !issue.continue);
  return issues?.filter((issue, at) => !at || issue === stopping);
}

const withPayload = (run: Method, { recall, shorten, keepsAllIssues }: Shortcut): Method =>
  function (given, how) {
    const payload = given as Payload;
    const { direction } = (how ?? {}) as { direction?: string };
    // In these cases, the input alone does not decide the result.
    if (payload.issues?.length || direction === 'backward') return run.call(this, payload, how);
    const outcome = recall(this, payload.value, () => {
      // A fallback may keep the payload that it is shown, and a replay would write over that.
      const call = { ...payload, value: shorten(payload.value), issues: payload.issues && [] };
      const result = run.call(this, call, how) as Payload;
      // Zod 4 starts again after an asynchronous check, and we refuse what comes of that.
      if (result instanceof Promise) return { isValid: false, output: null, replay: () => result };
      const issues = keepsAllIssues ? result.issues : decisive(result.issues);
      const kept = { ...result, issues };
      const replay = (to: Payload): Payload =>
        Object.assign(to, kept, { issues: issues?.map(copyOf) });
      return { isValid: !issues?.length, output: result.value, replay };
    });
    return outcome.replay(payload);
  };

/** The method that runs a node, and a function that makes one with a shortcut to take its place. */
export function runnerOf(node: Node): [owner: object, name: string, wrap: typeof inZod3] {
  if (node._zod) return [node._zod, 'run', withPayload];
  return node._def ? [node, '_parse', inZod3] : [node, '~run', withPayload];
}
