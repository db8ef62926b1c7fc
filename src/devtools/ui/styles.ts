// An important rule for the host beats all of the page's, and nothing is inherited past it.
export const STYLES = `
:host { all: initial !important; display: contents !important; direction: ltr !important; }
:host::before, :host::after { content: none !important; }
* { box-sizing: border-box; }

.system { color-scheme: light dark; }
.light { color-scheme: light; }
.dark { color-scheme: dark; }
.root {
  --back: light-dark(#ffffff, #171c1a);
  --raised: light-dark(#f3f6f4, #212825);
  --line: light-dark(#dce3df, #343e39);
  --text: light-dark(#1d2823, #e4ebe7);
  --quiet: light-dark(#5f6d66, #98a69f);
  --accent: light-dark(#1f6b49, #6fd3a3);
  --warning: light-dark(#8a5200, #f2bc66);
  --danger: light-dark(#b3261e, #ff9d94);
  --mono: 12px/20px ui-monospace, SFMono-Regular, Menlo, Consolas, monospace;
  color: var(--text);
  font: 13px/20px system-ui, sans-serif;
}

button, input { color: inherit; font: inherit; }
button { padding: 0; border: 0; background: none; cursor: pointer; }
input { padding: 1px 8px; border: 1px solid var(--line); border-radius: 5px; background: var(--back); }
input::placeholder { color: var(--quiet); font-style: italic; }
a { color: var(--accent); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }

.opener {
  position: fixed; bottom: 16px; z-index: 2147483647; width: 40px; height: 40px;
  border-radius: 50%; background: var(--accent); color: var(--back);
  box-shadow: 0 2px 10px #0005; font: 700 15px ui-monospace, monospace;
}
.opener:focus-visible { outline-offset: 2px; }
.left { left: 16px; }
.right { right: 16px; }

section { display: flex; flex-direction: column; background: var(--back); }
.embedded, .embedded section { height: 100%; }
.floating section {
  position: fixed; inset: auto 0 0; z-index: 2147483647; height: min(360px, 60vh);
  border-top: 1px solid var(--line); box-shadow: 0 -4px 20px #0002;
}

header {
  position: relative; display: flex; flex-wrap: wrap; align-items: center; gap: 0 16px;
  padding: 0 14px; border-bottom: 1px solid var(--line); background: var(--raised);
}
header strong { color: var(--accent); }
header input { width: 160px; margin: 6px 0 6px auto; }
[role=tab] { padding: 9px 12px; color: var(--quiet); font-weight: 600; }
[role=tab]:hover, [aria-selected=true] { color: var(--text); }
[aria-selected=true] { box-shadow: inset 0 -2px var(--accent); }
[role=tabpanel] { position: relative; flex: 1; overflow: auto; overscroll-behavior: contain; background: var(--back); }

table { width: 100%; border-spacing: 0; }
th, td { padding: 5px 14px; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
tbody th, td { max-width: 420px; overflow-wrap: break-word; }
tbody th { font-weight: 600; }
thead th {
  position: sticky; top: 0; background: var(--back); color: var(--quiet);
  font-size: 12px; font-weight: 500; white-space: nowrap;
}
tbody tr:hover, .heading { background: var(--raised); }
.note { margin: 0; padding: 14px; color: var(--quiet); }
.note:empty { display: none; }

.code, .key, .fields input { font: var(--mono); }
th.code { font-weight: 700; }
.quiet { color: var(--quiet); }
.number { font-variant-numeric: tabular-nums; }
.fields { display: flex; align-items: start; gap: 4px; margin: -2px 0; }
.fields div { display: grid; gap: 2px; }
.fields input { width: 180px; }
.remove { width: 24px; height: 24px; border-radius: 5px; color: var(--quiet); font-size: 17px; }
.remove:hover { background: var(--line); color: var(--text); }
[role=alert] { color: var(--danger); }

.chip, .badge { display: inline-block; margin-right: 5px; padding: 0 7px; border-radius: 5px; line-height: 18px; }
.name { background: color-mix(in srgb, var(--text) 9%, transparent); }
.key, .badge { background: color-mix(in srgb, currentColor 13%, transparent); }
.badge { font-size: 12px; font-weight: 600; }
.key, .landed { color: var(--accent); }
.pending, .greedy { color: var(--warning); }
.invalid, .dropped { color: var(--danger); }
.replaced { color: var(--quiet); }

[role=tabpanel] { container-type: inline-size; }
@container (max-width: 720px) {
  thead { display: none; }
  table, tbody, tr, tbody th { display: block; }
  tr { padding: 6px 0; border-bottom: 1px solid var(--line); }
  tbody th, td { max-width: none; padding: 2px 14px; border: 0; overflow-wrap: anywhere; }
  td { display: flow-root; padding-left: 104px; }
  td::before { content: attr(data-head); float: left; width: 84px; margin-left: -90px; color: var(--quiet); font: 12px/20px system-ui, sans-serif; }
  .fields div, .fields input { flex: 1; width: 100%; min-width: 0; }
}

.outline {
  position: fixed; border: 2px solid #2f9e6c; border-radius: 4px;
  background: #2f9e6c2e; pointer-events: none;
}
`;
