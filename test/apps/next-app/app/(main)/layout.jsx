import { Suspense } from 'react';
import { Header } from '../../../kit/screen.jsx';

export default function MainLayout({ children }) {
  return (
    <Suspense>
      <Header />
      {children}
    </Suspense>
  );
}
