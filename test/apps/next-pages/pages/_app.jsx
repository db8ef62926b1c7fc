import Head from 'next/head';
import { QueryProvider } from 'tracked-params/adapters/next/pages';
import { Header, Optional } from '../../kit/screen.jsx';

export default function App({ Component, pageProps }) {
  return (
    <Optional provider={QueryProvider} dynamicSegments={Component.dynamicSegments}>
      <Head>
        <link rel="icon" href="data:," />
      </Head>
      <Header />
      <Component {...pageProps} />
    </Optional>
  );
}
