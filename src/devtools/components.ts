'use client';

import { createElement, useEffect, useRef, type ReactElement } from 'react';
import { startRecording } from './model/recorder.js';
import { mountFloating, mountPanel, type Theme } from './ui/mount.js';

type PanelProps = {
  /** The default follows the system. */
  theme?: Theme | undefined;
};

type DevtoolsProps = PanelProps & {
  /** The corner of the button, at the bottom. The default is `'right'`. */
  position?: 'left' | 'right' | undefined;
};

function Floating({ theme, position = 'right' }: DevtoolsProps): null {
  useEffect(() => mountFloating(position, theme), [position, theme]);
  return null;
}

function Embedded({ theme }: PanelProps): ReactElement {
  const place = useRef<HTMLDivElement>(null);
  useEffect(() => mountPanel(place.current!, theme), [theme]);
  return createElement('div', { ref: place, style: { height: '100%' } });
}

// Now, as an app writes in its first effects, before any panel is mounted.
if (import.meta.env.DEV && typeof document !== 'undefined') startRecording();

/**
 * A small button that opens a panel: the query's keys, who reads them, and each change. Put it
 * anywhere in the app. In production it renders nothing.
 *
 * @example
 * <QueryDevtools position="left" />
 */
export const QueryDevtools: (props: DevtoolsProps) => ReactElement | null = import.meta.env.DEV
  ? Floating
  : () => null;

/**
 * The panel of `QueryDevtools` by itself. It fills the element that you put it in.
 *
 * @example
 * <aside style={{ height: 320 }}><QueryDevtoolsPanel theme="dark" /></aside>
 */
export const QueryDevtoolsPanel: (props: PanelProps) => ReactElement | null = import.meta.env.DEV
  ? Embedded
  : () => null;
