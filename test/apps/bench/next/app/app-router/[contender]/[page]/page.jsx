import { ClientPage } from '../../client.jsx';

export default async function Page({ params }) {
  return <ClientPage {...await params} />;
}
