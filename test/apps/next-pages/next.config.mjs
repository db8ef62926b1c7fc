import { nextConfig } from '../kit/next-config.js';

export default nextConfig(
  process.env.VARIANT === 'i18n' ? { i18n: { locales: ['en', 'fr'], defaultLocale: 'en' } } : {},
);
