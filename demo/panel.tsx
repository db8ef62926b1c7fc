import { useLayoutEffect, useRef, type ReactNode } from 'react';

/** A card that counts its renders, and flashes at each. It renders whenever its owner does. */
export function Panel({ title, children }: { title: string; children: ReactNode }) {
  const card = useRef<HTMLElement>(null);
  const counter = useRef<HTMLSpanElement>(null);
  const renders = useRef(0);

  useLayoutEffect(() => {
    const count = ++renders.current;
    counter.current!.textContent = `${count} ${count === 1 ? 'render' : 'renders'}`;
    if (count > 1 && !matchMedia('(prefers-reduced-motion)').matches) {
      card.current!.animate({ boxShadow: ['0 0 0 3px #f0a030', '0 0 0 3px transparent'] }, 700);
    }
  });

  return (
    <section className="panel" aria-label={title} ref={card}>
      <div className="heading">
        <h2>{title}</h2>
        <span className="renders" ref={counter} />
      </div>
      {children}
    </section>
  );
}
