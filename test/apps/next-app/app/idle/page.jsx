import { Suspense } from 'react';
import { QueryProvider } from 'tracked-params';
import { whenIdle } from 'tracked-params/server';
import { Field } from './field.jsx';

export default function Page() {
  return (
    <QueryProvider defaultOptions={{ limitUrlUpdates: whenIdle() }}>
      <Suspense>
        <Field />
      </Suspense>
    </QueryProvider>
  );
}
