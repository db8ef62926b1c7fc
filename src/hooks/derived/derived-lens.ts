import { filterMap, type Query } from '../../query/query.js';
import type { Topic } from '../../store/subscriptions.js';
import type { Answer, Lens } from '../../tracking/lens.js';
import { openView } from '../../tracking/proxy.js';
import { holdsAll, withTracking, type View, type ViewOwner } from '../../tracking/view.js';
import { matcherOf } from './content.js';

export type Derive = (values: object) => unknown;

/** One call of the app's function. */
export interface Run {
  derive: Derive;
  /** Has what it read. */
  view: View;
  result: unknown;
  /** Whether a later result has the same content. */
  matches(result: unknown): boolean;
  /** If it threw, `result` is what it threw. Only this lens may take that for final. */
  failedIn?: Lens;
}

/**
 * Shows one property, whatever its name: the run of a function over another lens's values. It is a
 * class because each render of each hook makes one.
 */
export class DerivedLens implements Lens {
  /**
   * @param last The hook's latest run, which outlives each lens.
   * @param owner Hears of what is read after a run, as by a function that it returned.
   */
  constructor(
    private readonly values: Lens,
    private readonly derive: Derive,
    private readonly last: { current?: Run },
    private readonly owner: ViewOwner,
  ) {}

  names(): string[] {
    return [];
  }

  has(): boolean {
    return true;
  }

  get(query: Query): Answer {
    return { value: this.runAt(query) };
  }

  holds(query: Query, _: string, answer: Answer): boolean {
    const shown = answer.value as Run;
    const next = this.runAt(query);
    return next === shown || (!next.failedIn && !shown.failedIn && shown.matches(next.result));
  }

  watch(query: Query): Topic[] {
    const topics: Topic[] = [];
    this.runAt(query).view.reads.forEach(({ name }) => {
      topics.push(...this.values.watch(query, name));
    });
    return topics;
  }

  /** The latest run, if all that it read is the same in this query, or else a new one. */
  private runAt(query: Query): Run {
    const { values, derive, last } = this;
    const run = last.current;
    const mayHold = run?.derive === derive && (run.failedIn ?? this) === this;
    if (mayHold && run.view.query === query && run.view.lens === values) return run;
    if (mayHold && holdsAll(run.view, query, values)) {
      Object.assign(run.view, { query, lens: values, owner: this.owner });
      return run;
    }
    last.current = this.run(query, run?.view);
    return last.current;
  }

  private run(query: Query, before?: View): Run {
    const { values, derive } = this;
    // Objects keep their identity, but a list that was sorted in place must be got afresh.
    const inherited =
      before && filterMap(before.reads, ({ answer }) => answer.isMutated?.() === false);
    const view = openView(query, values, inherited, false);
    try {
      return withTracking(true, () => {
        const result = derive(view.shown);
        return { derive, view, result, matches: matcherOf(result) };
      });
    } catch (error) {
      // It belongs to the component's boundary, and not to whoever wrote.
      return { derive, view, result: error, matches: () => false, failedIn: this };
    } finally {
      view.owner = this.owner;
    }
  }
}
