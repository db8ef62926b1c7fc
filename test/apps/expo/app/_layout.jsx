import { Stack } from 'expo-router';
import { QueryProvider } from 'tracked-params/adapters/expo-router';

export default function Layout() {
  if (window.withoutAdapter) return <Stack />;
  return <Stack screenLayout={({ children }) => <QueryProvider>{children}</QueryProvider>} />;
}
