import { QueryProvider } from 'tracked-params/adapters/next/app';
import { Document } from '../../kit/document.jsx';
import { Optional } from '../../kit/screen.jsx';

export default function RootLayout({ children }) {
  return (
    <Document>
      <Optional provider={QueryProvider}>{children}</Optional>
    </Document>
  );
}
