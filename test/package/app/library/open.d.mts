// What a user's code can take out of our types. A declaration file must be able to name it all.
import type { ReactElement, ReactPortal } from 'react';

type Foreign =
  Date | Promise<unknown> | ReactElement | ReactPortal | Request | URL | URLSearchParams;

type Parts<T, Depth extends unknown[]> = T extends Foreign | string | number | boolean
  ? T
  : T extends (...args: infer Args) => infer Result
    ? [{ [At in keyof Args]: Opened<Args[At], Depth> }, Opened<Result, Depth>]
    : { [Key in keyof T]: Opened<T[Key], Depth> };

type Opened<T, Depth extends unknown[]> = Depth extends [unknown, ...infer Rest]
  ? [T, Parts<T, Rest>]
  : T;

/** A value's type, and those of its properties, parameters and results, three levels down. */
export declare function open<T>(value: T): Opened<T, [1, 2, 3]>;

/** Such as a function that adds logging. Its signature is a copy, with any type parameters. */
export declare function wrap<Args extends unknown[], Result>(
  call: (...args: Args) => Result,
): (...args: Args) => Result;
export declare function wrap(value: unknown): unknown;

type Refusing<Options> = Options extends Foreign | string | readonly unknown[] | { parse: unknown }
  ? never
  : {
      [Key in keyof Options]-?: object extends Pick<Options, Key>
        ? Record<Key, undefined> extends Pick<Options, Key>
          ? never
          : Key
        : never;
    }[keyof Options];

/** The names of a function's options, or of a component's props, that refuse `undefined`. */
export type RefusingUndefined<T> = T extends (...args: infer Args) => unknown
  ? {
      [At in keyof Args]-?: Args[At] extends object | undefined ? Refusing<Args[At] & {}> : never;
    }[number]
  : never;
