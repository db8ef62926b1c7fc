// It runs without `act`, which would merge commits.
import { useEffect, version } from 'react';
import { renderToString } from 'react-dom/server';
import * as api from 'tracked-params';
import { expect, onTestFinished, test, vi } from 'vitest';

const CLIENT = 'react-dom/client';
const schema = { q: api.parseAsString.withDefault('') };

test.runIf(parseInt(version) >= 18)(
  'useSettled has the link’s values once the page is ready',
  async () => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    const requests = [];
    function Rows() {
      const [{ q }] = api.useSettled(schema);
      const isReady = api.useQueryReady();
      useEffect(() => void (isReady && requests.push(q)), [isReady, q]);
      return <p>{q}</p>;
    }
    const page = (
      <api.QueryProvider serverSearch="">
        <Rows />
      </api.QueryProvider>
    );
    const container = document.createElement('div');
    container.innerHTML = renderToString(page);
    history.replaceState(null, '', '?q=tea');
    const root = (await import(/* @vite-ignore */ CLIENT)).hydrateRoot(container, page);
    onTestFinished(() => {
      root.unmount();
      globalThis.IS_REACT_ACT_ENVIRONMENT = true;
    });
    await vi.waitFor(() => expect(requests).toContain('tea'));
    expect(requests).toEqual(['tea']);
  },
);
