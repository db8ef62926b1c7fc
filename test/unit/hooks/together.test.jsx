// The whole-app hooks, in pairs.
import { act, fireEvent, render, screen } from '@testing-library/react';
import { StrictMode, useEffect, useLayoutEffect, useRef } from 'react';
import { renderToString } from 'react-dom/server';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import * as p from 'tracked-params';
import { z } from 'zod';
import { takeLogs } from '../../support/console.js';
import { back, event, pass, probe, push, reactVersion, startAt } from '../../support/probe.jsx';

const { QueryProvider, useHref, useQueryReady, useQueryStates, useRemembered, useSettled } = p;
const schema = {
  q: p.parseAsString.withDefault('').withOptions({ limitUrlUpdates: p.debounce(100) }),
  status: p.parseAsString.withDefault('all'),
  page: p.parseAsInteger.withDefault(1),
};
const filters = { status: schema.status };
const place = { name: 'orders' };

beforeEach(() => localStorage.clear());

/** Notes each new value that an effect sees, as a fetch would. */
function useFetch(fetched, value, useAnEffect = useEffect) {
  useAnEffect(() => {
    if (value !== undefined && fetched.at(-1) !== value) fetched.push(value);
  }, [fetched, value]);
}

const readers = {
  useSettled: (schema) => useSettled(schema)[0],
  useQueryStates: (schema) => useQueryStates(schema)[0],
};

describe.each(Object.entries(readers))('a page that fetches by %s', (_, useValues) => {
  function Below({ fetched }) {
    useFetch(fetched, useValues(schema).status, useLayoutEffect);
    return null;
  }
  const pages = {
    'after useRemembered': function After({ fetched }) {
      useRemembered(filters, place);
      useFetch(fetched, useValues(schema).status);
      return null;
    },
    'before useRemembered': function Before({ fetched }) {
      useFetch(fetched, useValues(schema).status);
      useRemembered(filters, place);
      return null;
    },
    'in a child': function Above(props) {
      useRemembered(filters, place);
      return <Below {...props} />;
    },
  };

  test.each(Object.entries(pages))('%s never sees the default', async (_, Page) => {
    localStorage.setItem('orders', '?status=late');
    const fetched = [];
    await event(() => render(<Page fetched={fetched} />, { wrapper: StrictMode }));
    expect([fetched, location.search]).toEqual([['late'], '?status=late']);
  });

  test.runIf(reactVersion >= 18).each([
    ['a prerendered link', '', '?status=link', 'link'],
    ['a prerendered bare page', '', '', 'late'],
    ['a bare page from a server', '?utm_id=1', '?utm_id=1', 'late'],
    ['a link from a server', '?status=link', '?status=link', 'link'],
  ])('%s is ready only with its real values', async (_, serverSearch, search, status) => {
    const fetched = [];
    function Page() {
      useRemembered(filters, place);
      const values = useValues(schema);
      useFetch(fetched, useQueryReady() ? values.status : undefined);
      return values.status;
    }
    const app = (
      <QueryProvider serverSearch={serverSearch}>
        <Page />
      </QueryProvider>
    );
    const container = document.createElement('div');
    container.innerHTML = renderToString(app);
    // This React warns of layout effects on a server, which it takes jsdom for.
    takeLogs();
    localStorage.setItem('orders', '?status=late');
    startAt(`/${search}`);
    await event(() => render(app, { container, hydrate: true }));
    expect(fetched).toEqual([status]);
  });
});

describe('remembered filters and links', () => {
  function useOrders() {
    useRemembered(filters, place);
    const href = useHref(schema);
    const [{ status }, set] = useQueryStates(schema);
    return [{ status, open: href({ status: 'open' }), clear: href({ status: null }) }, set];
  }
  async function visit(url) {
    await push(url);
    const page = probe(useOrders);
    await event();
    return page;
  }

  test.each([
    ['open', 'open'],
    ['clear', 'all'],
  ])('the page’s own link to %s is the user’s choice', async (link, status) => {
    localStorage.setItem('orders', '?status=late');
    const page = await visit('/orders');
    await push(page.shown[link]);
    page.unmount();
    await push('/help');
    expect((await visit('/orders')).shown.status).toBe(status);
  });

  test('someone else’s link is not', async () => {
    localStorage.setItem('orders', '?status=late');
    await visit('/orders');
    await push('?status=shared');
    expect(localStorage.getItem('orders')).toBe('?status=late');
  });

  test('Back shows a bare entry as it was', async () => {
    const page = await visit('/orders');
    await event(() => page.set({ status: 'late' }, { history: 'push' }));
    await back();
    page.unmount();
    await push('/help');
    await back();
    const again = probe(useOrders);
    await event();
    expect([again.shown.status, location.search]).toEqual(['all', '']);
  });
});

describe('a retained key', () => {
  const wrapper = ({ children }) => <QueryProvider retain={['lang']}>{children}</QueryProvider>;
  const withDefault = { lang: p.parseAsString.withDefault('en') };

  test.each([
    [withDefault, [{ lang: 'en' }], 'en'],
    [withDefault, [{ lang: null }, '/help'], 'en'],
    [{ lang: p.parseAsString }, [{ lang: null }, '/help'], null],
    [withDefault, [{}, '/help'], 'fr'],
  ])('link %# gives its value to this page and the next', async (schema, args, lang) => {
    startAt('/shop?lang=fr');
    const useLinks = () => ({ link: useHref(schema)(...args), ...useQueryStates(schema)[0] });
    const page = probe(useLinks, undefined, { wrapper });
    await push(page.shown.link);
    expect(page.shown.lang).toBe(lang);
    await push('/other');
    expect(page.shown.lang).toBe(lang);
  });
});

describe('useSettled', () => {
  function settle() {
    vi.useFakeTimers();
    const fetched = [];
    const page = probe(function usePage() {
      const [{ q, page }] = useSettled(schema);
      useFetch(fetched, `${q}/${page}`);
      return useQueryStates(schema);
    });
    return [page, fetched];
  }

  test('gives the keys of one call together', async () => {
    startAt('?q=old&page=3');
    const [page, fetched] = settle();
    await event(() => page.set({ q: 'new', page: 1 }));
    await pass(500);
    expect(fetched).toEqual(['old/3', 'new/1']);
  });

  test('gives only the finished word of an IME, by the recipe', async () => {
    function Search() {
      const [{ q }, set] = useQueryStates(schema);
      const isComposing = useRef(false);
      function write(q) {
        set({ q }, isComposing.current ? { limitUrlUpdates: p.throttle(Infinity) } : {});
      }
      return (
        <input
          value={q}
          onChange={(event) => write(event.target.value)}
          onCompositionStart={() => (isComposing.current = true)}
          onCompositionEnd={(event) => {
            isComposing.current = false;
            write(event.currentTarget.value);
          }}
        />
      );
    }
    const [, fetched] = settle();
    render(<Search />);
    const input = screen.getByRole('textbox');
    await event(() => fireEvent.compositionStart(input));
    for (const value of ['お', 'おち', 'おちゃ', 'お茶']) {
      await event(() => fireEvent.change(input, { target: { value } }));
      await pass(300);
      expect(input.value).toBe(value);
    }
    await event(() => fireEvent.compositionEnd(input));
    await pass(300);
    expect(fetched).toEqual(['/1', 'お茶/1']);
  });
});

test('a link that cannot be built names its key', () => {
  const paging = p.defineSchema(z.object({ page: z.number().min(1).default(1) }));
  const links = probe(function useLinks() {
    return useHref(paging);
  });
  expect(() => links.value({ page: 0 })).toThrow('Cannot write "page"');
});

describe('an error in the app’s callback', () => {
  const texts = { a: p.parseAsString, b: p.parseAsString };
  const fail = () => {
    throw new Error('the app’s own');
  };
  function mount(props, schema = texts) {
    const wrapper = ({ children }) => <QueryProvider {...props}>{children}</QueryProvider>;
    const useValues = () => useQueryStates(schema);
    return probe(useValues, ({ a, b }) => [a, b], { wrapper });
  }

  test.each(['one event', 'two events'])(
    'processUrlSearchParams undoes only its write, in %s',
    async (events) => {
      const processUrlSearchParams = (params) => (params.get('a') === 'bad' ? fail() : params);
      const page = mount({ processUrlSearchParams });
      const outcomes = [];
      const set = (values) =>
        page
          .set(values)
          .then(String, (error) => error.message)
          .then((outcome) => outcomes.push(outcome));
      if (events === 'one event') await event(() => [set({ a: 'bad' }), set({ b: '1' })]);
      else for (const values of [{ a: 'bad' }, { b: '1' }]) await event(() => set(values));
      expect(outcomes.sort()).toEqual(['b=1', 'the app’s own']);
      expect([page.shown, location.search]).toEqual([[null, '1'], '?b=1']);
    },
  );

  test('onInvalid leaves the hooks and later writes alone', async () => {
    startAt('?a=x');
    const page = mount({ onInvalid: fail }, { ...texts, a: p.parseAsInteger });
    await event(() => page.set({ b: '1' }));
    expect([page.shown, location.search]).toEqual([[null, '1'], '?a=x&b=1']);
    expect(takeLogs()).toEqual([expect.stringContaining('the app’s own')]);
  });

  test('a parser fails only its own call', async () => {
    const page = mount({}, { ...texts, a: p.createParser({ parse: String, serialize: fail }) });
    await act(async () => {
      expect(() => page.set({ a: 'x' })).toThrow('Cannot write "a": the app’s own');
      await page.set({ b: '1' });
    });
    takeLogs();
    expect(location.search).toBe('?b=1');
  });

  test('a subscriber of the store does not keep a change from the others', async () => {
    const stop = p.queryStore.subscribe(['a'], fail);
    const page = mount({});
    await event(() => page.set({ a: '1' }));
    stop();
    expect([page.shown, location.search, takeLogs().length]).toEqual([['1', null], '?a=1', 1]);
  });

  test('a subscriber of a source does not have the write made again', async () => {
    vi.useFakeTimers();
    const source = p.memorySource();
    source.subscribe((event) => event === 'change' && fail());
    const page = mount({ source });
    await event(() => page.set({ a: '1' }, { history: 'push' }));
    await pass(5000);
    expect(takeLogs()).toEqual([expect.stringContaining('the app’s own')]);
    await event(() => source.go(-1));
    takeLogs();
    expect(page.shown).toEqual([null, null]);
  });
});
