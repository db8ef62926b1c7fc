import { ClientLayout } from '../client.jsx';

export default async function Layout({ params, children }) {
  return <ClientLayout {...await params}>{children}</ClientLayout>;
}
