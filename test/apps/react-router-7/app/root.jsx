import * as api from 'react-router';
import { Document } from '../../kit/document.jsx';
import { partsFor } from '../../kit/react-router.jsx';

const { DataLayout } = partsFor(api);

export default function Root() {
  return (
    <Document>
      <DataLayout />
      <api.ScrollRestoration />
      <api.Scripts />
    </Document>
  );
}
