// The panel is made without React, so that it takes no part in the app's renders.

type Child = Node | string | false | undefined;

/** An element. Text is only ever added as text, and `on…` functions become listeners. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | ((event: never) => void)> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'string') element.setAttribute(name, value);
    else element.addEventListener(name.slice(2), value as EventListener);
  }
  element.append(...children.filter((child): child is Node | string => !!child));
  return element;
}

export const quiet = (text: string): HTMLElement => h('span', { class: 'quiet' }, text);

export const badge = (kind: string, text = kind): HTMLElement =>
  h('span', { class: `badge ${kind}` }, text);

export const shorten = (text: string, length = 200): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

export const count = (number: number): string => number.toLocaleString('en');

const MAX_CHIPS = 12;

export const chips = (texts: string[], kind: 'key' | 'name'): Child[] => [
  ...texts.slice(0, MAX_CHIPS).map((text) => h('span', { class: `chip ${kind}` }, shorten(text))),
  texts.length > MAX_CHIPS && quiet(`and ${count(texts.length - MAX_CHIPS)} more`),
];

/** Components, by name and number. */
export const names = (numbers: Map<string, number>): Child[] =>
  chips(
    [...numbers].map(([name, number]) => (number > 1 ? `${name} ×${count(number)}` : name)),
    'name',
  );
