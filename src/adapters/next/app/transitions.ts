// Next runs each navigation, refresh and server action in a transition, and has no event for its end.
// So we take part in that transition, and wait for React to commit it.
import { startTransition } from 'react';
import type { TreeProbe } from '../../shared/patching/tree-probe.js';

/** Something that the app has Next do. */
export type Task =
  /** `url` is where it goes, unless it is Back or Forward. */
  | { kind: 'navigation'; url?: URL }
  /** A refresh, or a server action. */
  | { kind: 'fetch'; url?: undefined };

export interface Transitions {
  /** Runs a callback in a transition, and resolves when Next has committed that or given up. */
  run(callback: () => void): Promise<void>;
  /** The same for a task of the app's, which is under way until then. */
  runTask(task: Task, callback: () => void): Promise<void>;
  isIdle(): boolean;
  /** The app's latest navigation, if it is under way. */
  navigation(): Task | undefined;
  /** Next will commit none of them. */
  giveUp(): void;
}

export function createTransitions(probe: { current: TreeProbe | null }): Transitions {
  // Ends each wait for a commit.
  const waits = new Set<() => void>();
  // The latest is first. Earlier ones commit before it does.
  let tasks: Task[] = [];

  const run = (callback: () => void): Promise<void> =>
    new Promise((resolve) => {
      function end(): void {
        waits.delete(end);
        resolve();
      }
      waits.add(end);
      startTransition(() => {
        callback();
        void Promise.resolve(probe.current?.nextCommit()).then(end);
      });
    });

  return {
    run,
    runTask(task, callback) {
      const commit = run(callback);
      tasks.unshift(task);
      return commit.then(() => {
        if (tasks.includes(task)) tasks = tasks.slice(0, tasks.indexOf(task));
      });
    },
    isIdle: () => !tasks.length,
    navigation: () => tasks.find(({ kind }) => kind === 'navigation'),
    giveUp: () => waits.forEach((end) => end()),
  };
}
