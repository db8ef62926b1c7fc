import { cached } from '../../../runtime/cached.js';
import { handOver, readAll, readKey } from './contents.js';

type Method = (this: URLSearchParams, ...args: string[]) => unknown;

const LISTING = ['entries', 'keys', 'values', 'forEach', 'toString', Symbol.iterator];
const CHANGING = ['append', 'delete', 'set', 'sort'];

/** A subclass that leaves each answer to the platform, and notes what was asked. */
export const trackedClassOf = /* @__PURE__ */ cached((Base: typeof URLSearchParams) => {
  class TrackedSearchParams extends Base {
    override get(key: string): string | null {
      readKey(this, 'get', key);
      return super.get(key);
    }

    override getAll(key: string): string[] {
      readKey(this, 'get', key);
      return super.getAll(key);
    }

    override has(...args: [key: string, value?: string]): boolean {
      readKey(this, args[1] === undefined ? 'has' : 'get', args[0]);
      return super.has(...args);
    }

    override get size(): number {
      return [...this].length;
    }
  }

  const inherited = Base.prototype as unknown as Record<string | symbol, Method>;
  const own = TrackedSearchParams.prototype as unknown as typeof inherited;
  function precede(name: string | symbol, prepare: (params: URLSearchParams) => void): void {
    own[name] = function (...args) {
      prepare(this);
      return inherited[name]!.apply(this, args);
    };
  }
  for (const name of LISTING) precede(name, readAll);
  // A read-only class has methods of its own, which throw.
  if (Base === URLSearchParams) for (const name of CHANGING) precede(name, handOver);
  return TrackedSearchParams;
});
