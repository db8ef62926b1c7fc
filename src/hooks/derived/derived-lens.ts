import type { Query } from '../../query/query.js';
import type { Topic } from '../../store/listeners.js';
import type { Answer, Lens } from '../../tracking/lens.js';
import { openView } from '../../tracking/proxy.js';
import { isAt, slide, withTracking, type View, type ViewOwner } from '../../tracking/view.js';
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
  /**
   * The lens in which it threw. `result` is then the error, and the next render's lens runs it
   * again.
   */
  failedIn?: Lens;
}

const isRepeatedBy = (run: Run, next: Run): boolean =>
  run.derive === next.derive && !next.failedIn && run.matches(next.result);

/** The objects that a run was given, and that it has not changed in place, as by sorting a list. */
function intactIn({ reads }: View): View['inherited'] {
  let intact: View['inherited'];
  reads.forEach((read, id) => {
    if (read.answer.isMutated?.() !== false) return;
    intact ??= new Map();
    intact.set(id, read);
  });
  return intact;
}

/** The runs of one hook, which outlive each lens. */
export interface Runs {
  latest?: Run;
  /** The one on screen. React may be preparing another screen, with another function or query. */
  committed?: Run;
}

/**
 * Shows one property, whatever its name: the run of a function over another lens's values. It is a
 * class because each render of each hook makes one.
 */
export class DerivedLens implements Lens {
  /** @param owner Hears of what is read after a run, as by a function that it returned. */
  constructor(
    private readonly values: Lens,
    private readonly derive: Derive,
    private readonly runs: Runs,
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
    const { reads } = this.runAt(query).view;
    let topics: Topic[] = [];
    for (const { name } of reads.values()) {
      const own = this.values.watch(query, name);
      topics = topics.length ? topics.concat(own) : own;
    }
    return topics;
  }

  /** A run that the hook has, if all that it read is the same in this query, or else a new one. */
  private runAt(query: Query): Run {
    const { latest, committed } = this.runs;
    // Try the committed run first. `isCurrent` moves a run to this query, and an uncommitted run
    // should stay at the query of the render that React is preparing.
    if (committed && this.isCurrent(committed, query)) return committed;
    if (latest && latest !== committed && this.isCurrent(latest, query)) return latest;
    const run = this.run(query, latest?.view);
    if (latest && isRepeatedBy(latest, run)) {
      latest.view = run.view;
      return latest;
    }
    if (committed && !run.failedIn && committed.matches(run.result)) {
      run.result = committed.result;
      run.matches = committed.matches;
    }
    this.runs.latest = run;
    return run;
  }

  private isCurrent({ derive, failedIn = this, view }: Run, query: Query): boolean {
    if (derive !== this.derive || failedIn !== this) return false;
    if (isAt(view, query, this.values)) return true;
    if (!slide(view, query, this.values)) return false;
    view.owner = this.owner;
    return true;
  }

  private run(query: Query, before?: View): Run {
    const { values, derive } = this;
    const view = openView(query, values, before && intactIn(before), false);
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
