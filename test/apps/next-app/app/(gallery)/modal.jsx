'use client';

import Link from 'next/link';
import { useQueryState } from 'tracked-params';

export function Modal() {
  const [a] = useQueryState('a');
  const [b, setB] = useQueryState('b');
  return (
    <dialog open>
      <output>{`${a}|${b}`}</output>
      <button onClick={() => setB('modal')}>set</button>
    </dialog>
  );
}

export const PhotoLink = () => (
  <Link href="/photo/3?a=photo" prefetch={false}>
    photo
  </Link>
);
