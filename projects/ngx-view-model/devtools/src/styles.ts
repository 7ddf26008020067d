/**
 * The styles of the whole shadow root. An important rule for `:host` beats even the page's important
 * ones. Sizes are in pixels, since the page decides what `rem` is.
 */
export const STYLES = `
:host { all: initial !important; display: contents !important; direction: ltr !important; }
:host::before, :host::after { content: none !important; }
* { box-sizing: border-box; scrollbar-width: thin; }
.dock {
  --ground: #fff; --raised: #f5f6fa; --line: #dde0ea; --text: #1c2030; --quiet: #575e75;
  --accent: #5638d0; --chosen: #eeeaff;
  --good: #11683a; --busy: #1556b8; --warn: #824c00; --bad: #b01c2e;
  --mono: 12px/20px ui-monospace, SFMono-Regular, Menlo, Consolas, monospace;
  position: fixed; z-index: 2147483647; bottom: 0; left: 50%; translate: -50%; outline: 0;
  color-scheme: light; color: var(--text); font: 13px/20px system-ui, sans-serif;
}
@media (prefers-color-scheme: dark) {
  .dock {
    --ground: #161821; --raised: #1f2230; --line: #343950; --text: #e8eaf3; --quiet: #a5acc4;
    --accent: #b6a6ff; --chosen: #2b2750;
    --good: #6fdc9f; --busy: #8cbcff; --warn: #f4c265; --bad: #ff9ca6;
    color-scheme: dark;
  }
}
@media print { .dock { display: none; } }
.dock.open { left: 0; right: 0; translate: none; }

h2, h3, p, ul, ol { margin: 0; padding: 0; font: inherit; list-style: none; }
button, input {
  padding: 3px 10px; border: 1px solid var(--line); border-radius: 6px;
  background: var(--ground); color: inherit; font: inherit;
}
button { cursor: pointer; }
button:hover { background: var(--raised); }
button[aria-disabled=true] { opacity: .5; cursor: not-allowed; }
button[aria-current=true], button[aria-pressed=true] { background: var(--chosen); border-color: var(--accent); }
input::placeholder { color: var(--quiet); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
b { font-weight: 600; }

.toggle {
  display: flex; align-items: center; gap: 8px; padding: 2px 12px; border-radius: 8px 8px 0 0;
  color: var(--accent); font-weight: 600; white-space: nowrap; box-shadow: 0 0 8px #0002;
}
.toggle::before, [aria-expanded][role=treeitem]::before {
  content: ''; width: 6px; height: 6px; border: solid; border-width: 2px 2px 0 0; rotate: -45deg;
}
.open .toggle {
  position: absolute; z-index: 1; top: 9px; left: 4px; padding: 3px 8px;
  border-color: transparent; border-radius: 6px; background: none; box-shadow: none;
}
.open .toggle::before { rotate: 135deg; translate: 0 -2px; }
vm-inspector-panel {
  display: flex; flex-direction: column; border-top: 1px solid var(--line); background: var(--ground);
}
.handle { position: absolute; inset: 0 0 auto; height: 8px; cursor: ns-resize; touch-action: none; }
.handle:hover { border-top: 3px solid var(--accent); }
.bar {
  display: flex; flex-wrap: wrap; align-items: center; gap: 6px 12px; padding: 8px 12px;
  border-bottom: 1px solid var(--line); background: var(--raised);
}
.bar input { flex: 1; width: 0; max-width: 260px; margin-left: 118px; }
.total { margin-left: auto; }
.switch { display: none; gap: 4px; }
.switch button { flex: 1; }
.panes { display: grid; flex: 1; min-height: 0; grid-template: 100% / 380px minmax(0, 1fr) minmax(240px, 22%); }
.panes > * { display: block; overflow: auto; overscroll-behavior: contain; }
.details { padding: 0 16px 16px; border: solid var(--line); border-width: 0 1px; }
@media (max-width: 999px) {
  .switch { display: flex; flex-basis: 100%; }
  .panes { grid-template-columns: 100%; }
  .panes > * { display: none; border: 0; }
  [data-pane=Instances] > vm-inspector-list, [data-pane=Details] > .details,
  [data-pane=Timeline] > vm-inspector-timeline { display: block; }
}

.quiet { color: var(--quiet); font-size: 12px; font-variant-numeric: tabular-nums; }
.empty { padding: 40px 16px; color: var(--quiet); text-align: center; }
.key { overflow: hidden; font: var(--mono); text-overflow: ellipsis; white-space: nowrap; }
.tag, .count {
  display: inline-block; padding: 0 6px; border-radius: 4px; background: var(--raised);
  color: var(--quiet); font: 11px/18px system-ui, sans-serif; white-space: nowrap;
}
[data-tone] { --tone: var(--quiet); }
[data-tone=success], [data-tone=created] { --tone: var(--good); }
[data-tone$=loading], [data-tone=running] { --tone: var(--busy); }
[data-tone=stale], [data-tone=dirty], [data-tone=invalidated] { --tone: var(--warn); }
[data-tone=error], [data-tone=evicted] { --tone: var(--bad); }
.badge {
  justify-self: end; padding: 0 8px; border-radius: 10px; color: var(--tone); white-space: nowrap;
  background: color-mix(in srgb, var(--tone) 12%, var(--ground)); font-size: 11px; font-weight: 600;
}

.groups { padding: 2px 6px 8px; outline: 0; }
.groups h2 { padding: 6px 6px 0; font-weight: 600; overflow-wrap: anywhere; }
vm-inspector-list p.quiet { padding: 2px 16px; }
.row {
  display: grid; grid-template-columns: minmax(0, 1fr) auto 84px 68px; align-items: center; gap: 8px;
  width: 100%; padding: 2px 6px 2px 15px; border-color: transparent; text-align: left;
}

.title {
  position: sticky; z-index: 1; top: 0; display: flex; flex-wrap: wrap; align-items: center;
  gap: 4px 8px; padding: 10px 0 6px; background: var(--ground);
}
.title h2 { font-size: 15px; font-weight: 600; overflow-wrap: anywhere; }
.details { scroll-padding-top: 48px; }
.actions { display: flex; gap: 6px; margin-left: auto; }
h3, vm-inspector-timeline h2 {
  margin: 12px 0 4px; color: var(--quiet); font-size: 11px; font-weight: 600;
  letter-spacing: .05em; text-transform: uppercase;
}
.notice {
  margin-top: 4px; padding: 4px 10px; border-left: 3px solid var(--warn); border-radius: 4px;
  background: var(--raised);
}
.holders { display: flex; flex-wrap: wrap; align-items: center; gap: 4px; }
.chip { padding: 1px 10px; border: 1px solid var(--line); border-radius: 12px; overflow-wrap: anywhere; }
vm-inspector-entities .line { margin: 4px 0; }
vm-inspector-entities button { padding: 1px 8px; font-size: 12px; overflow-wrap: anywhere; }
.copies { margin-top: 6px; }
.states { border: 1px solid var(--line); border-radius: 8px; }
.states li { padding: 5px 10px; overflow-wrap: anywhere; }
.states li + li { border-top: 1px solid var(--line); }
.states p[data-tone] { color: var(--tone); font-size: 12px; }
.line { display: flex; align-items: center; gap: 8px; }
.age { margin-left: auto; white-space: nowrap; }

.tree { font: var(--mono); outline: 0; }
[role=treeitem] {
  position: relative; padding: 2px 4px 2px calc(var(--level) * 16px); border-radius: 4px;
  overflow-wrap: anywhere;
}
[role=treeitem]:hover { background: var(--raised); }
[aria-expanded][role=treeitem] { cursor: pointer; }
[aria-expanded][role=treeitem]::before {
  position: absolute; top: 9px; left: calc(var(--level) * 16px - 14px); width: 4px; height: 4px;
  color: var(--quiet); rotate: 45deg;
}
[aria-expanded=true][role=treeitem]::before { rotate: 135deg; }
.name { color: var(--accent); }
[data-type=string] { color: var(--good); }
[data-type=number], [data-type=bigint], [data-type=boolean] { color: var(--busy); }
[data-type=none] { color: var(--quiet); font-style: italic; }

.graph { position: relative; overflow-x: auto; }
.graph svg { display: block; fill: none; stroke: var(--quiet); stroke-width: 1.25; }
.graph button {
  position: absolute; width: 150px; height: 26px; padding: 0 8px; overflow: hidden;
  font-size: 12px; text-overflow: ellipsis; white-space: nowrap;
}

vm-inspector-timeline { padding: 0 12px 12px; }
.timeline li { position: relative; display: flex; gap: 8px; padding: 2px 0 2px 16px; font-size: 12px; }
.timeline li::before { content: ''; position: absolute; inset: 0 auto 0 3px; border-left: 1px solid var(--line); }
.timeline li::after {
  content: ''; position: absolute; top: 9px; left: 0; width: 7px; height: 7px; border-radius: 50%;
  background: var(--tone);
}
.timeline b { color: var(--tone); }
.event { flex: 1; overflow-wrap: anywhere; }
`;
