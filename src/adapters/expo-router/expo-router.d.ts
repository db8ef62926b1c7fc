// The little of Expo Router that the adapter uses. It is itself only installed in a test app.

declare module 'expo-router' {
  export function useNavigation(): import('../shared/native/screen-source.js').ScreenNavigation;
  export function useRoute(): { key: string; params?: object };
  export function usePathname(): string;
  export function useSegments(): string[];
  export function useIsFocused(): boolean;
}
