import { Suspense } from 'react';

export default function GalleryLayout({ children, modal }) {
  return (
    <Suspense>
      {children}
      {modal}
    </Suspense>
  );
}
