/** Sizes are in pixels, since the page's own font size may be anything. */
export const STYLES = `
:host { all: initial; display: block; color-scheme: light dark; }
:host([floating]) { position: fixed; inset: auto 0 0; z-index: 2147483000; }
* { box-sizing: border-box; scrollbar-width: thin; }

.panel, .launcher {
  --page: light-dark(#fbfcfb, #141a19);
  --surface: light-dark(#ffffff, #1b2220);
  --line: light-dark(#dfe4e1, #2f3a37);
  --text: light-dark(#18211f, #e6ecea);
  --muted: light-dark(#5d6a66, #97a5a1);
  --faint: light-dark(#b9c3bf, #4a5753);
  --accent: light-dark(#0b7a75, #4fd1c5);
  --tint: light-dark(#e4f4f1, #1a3532);
  --away: light-dark(#9a5b00, #f2b95c);
  --away-tint: light-dark(#fff3dc, #3a2d14);
  --danger: light-dark(#b3261e, #ffa69e);
  --danger-tint: light-dark(#fdeeec, #382120);
  --added-tint: light-dark(#e8f6ea, #19311f);
  --mono: 11.5px/18px ui-monospace, SFMono-Regular, Menlo, Consolas, 'DejaVu Sans Mono', monospace;
  background: var(--page);
  color: var(--text);
  font: 12.5px/18px Inter, system-ui, sans-serif;
}
.command, .effect { --kind: light-dark(#7c4dcc, #bb9df5); }
.state, .collection { --kind: light-dark(#c2640a, #f2a65c); }
.query { --kind: light-dark(#1769c4, #7ab7f7); }
.event, .invariant { --kind: light-dark(#bf3585, #f28fc6); }

button, input, select { margin: 0; padding: 0; border: 0; background: none; color: inherit; font: inherit; }
button { text-align: left; }
button:enabled { cursor: pointer; }
:disabled { opacity: 0.45; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
option { background: var(--surface); }
p, pre, figure, h2, h3 { margin: 0; }
pre { font: var(--mono); white-space: pre-wrap; overflow-wrap: anywhere; }

.launcher {
  display: flex; gap: 7px; align-items: center; padding: 6px 13px 6px 10px;
  border: 1px solid var(--line); border-radius: 99px; box-shadow: 0 2px 10px #0002;
}
:host([floating]) .launcher { position: absolute; right: 14px; bottom: 14px; }
.logo { flex: none; width: 14px; height: 14px; border: 3px solid var(--accent); border-radius: 50%; }

.panel {
  position: relative; display: flex; flex-direction: column; max-height: 90dvh; container-type: size;
  border-top: 1px solid var(--line); box-shadow: 0 -4px 18px #0000000f;
}
.grip { position: absolute; inset: -3px 0 auto; height: 7px; cursor: ns-resize; touch-action: none; }
.grip:hover { background: var(--accent); opacity: 0.4; }
.bar {
  display: flex; gap: 0 8px; align-items: center; padding: 0 6px 0 12px;
  border-bottom: 1px solid var(--line); background: var(--surface); white-space: nowrap;
}
.bar > strong, .bar > select { max-width: 160px; overflow: hidden; font-weight: 600; text-overflow: ellipsis; }
.panel.away .bar { background: var(--away-tint); }
.tabs { display: flex; margin: 0 auto 0 8px; }
.tabs button { padding: 9px 10px; color: var(--muted); }
.tabs button:hover { color: var(--text); }
.tabs [aria-selected='true'] { box-shadow: inset 0 -2px var(--accent); color: var(--text); }
.travel { display: flex; gap: 2px; align-items: center; }
.travel input { width: 180px; accent-color: var(--accent); }
.travel > :last-child { width: 96px; margin-left: 4px; text-align: center; }
.away .travel input { accent-color: var(--away); }
.live { color: var(--muted); }
.live::before, .dot {
  content: ''; display: inline-block; width: 7px; height: 7px; margin-right: 7px; border-radius: 50%;
  background: var(--kind, var(--accent));
}
.icon { flex: none; width: 26px; height: 26px; border-radius: 6px; font-size: 18px; text-align: center; }
.icon:enabled:hover, .action:enabled:hover, .row:hover { background: color-mix(in srgb, var(--text) 7%, transparent); }
.action { padding: 2px 10px; border: 1px solid; border-radius: 6px; color: var(--accent); white-space: nowrap; }
.action:disabled { border-color: transparent; color: var(--muted); opacity: 1; }
.action.away { color: var(--away); }
.link:hover, .more:hover { text-decoration: underline; }
.facts .link, .more, .link[aria-pressed='true'] { color: var(--accent); }

.body { display: grid; flex: 1; grid-template: minmax(0, 1fr) / minmax(0, 1fr); min-height: 0; }
.split { display: grid; grid-template: minmax(0, 1fr) / clamp(220px, 27%, 380px) minmax(0, 1fr); }
.side, .whole { display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr); }
.side { border-right: 1px solid var(--line); background: var(--surface); }
.filter { padding: 6px 12px; border-bottom: 1px solid var(--line); background: var(--surface); }
.list, .details, .canvas { overflow: auto; overscroll-behavior-x: contain; }
.list .more { padding: 5px 12px; }
.row { display: flex; gap: 8px; align-items: center; width: 100%; padding: 5px 12px; white-space: nowrap; }
.row[aria-current='true'] { background: var(--tint); }
.row.here { box-shadow: inset 3px 0 var(--accent); }
.away .row.here { box-shadow: inset 3px 0 var(--away); }
.row.future > * { opacity: 0.5; }
.row .number { min-width: 16px; color: var(--muted); font: var(--mono); text-align: right; }
.name { flex: 1; overflow: hidden; text-overflow: ellipsis; }
.arg { color: var(--muted); font: var(--mono); }
.aside, .facts, .hint, .empty, .label, figcaption, thead { color: var(--muted); }
.aside, figcaption { font-size: 11px; white-space: nowrap; }
.tag { padding: 0 6px; border: 1px solid var(--line); border-radius: 99px; color: var(--muted); font-size: 11px; }
.tag.failed, .problem { border-color: transparent; background: var(--danger-tint); color: var(--danger); }
.problem { padding: 5px 12px; }
.details .problem { margin-bottom: 8px; border-radius: 6px; }
.empty { padding: 40px 16px; text-align: center; }

.details { padding: 10px 16px 16px; }
header { display: flex; flex-wrap: wrap; gap: 2px 12px; align-items: baseline; margin-bottom: 8px; }
h2 { font-size: 14px; font-weight: 600; overflow-wrap: anywhere; }
h3 { margin: 12px 0 4px; color: var(--muted); font-size: 10.5px; letter-spacing: 0.06em; text-transform: uppercase; }
.facts { flex: 1 1 200px; }
.why { margin-bottom: 8px; padding: 6px 10px; border: 1px solid var(--line); border-radius: 7px; background: var(--surface); }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 3px 12px 3px 0; border-top: 1px solid var(--line); font-weight: 400; text-align: left; vertical-align: top; }
.facing { table-layout: fixed; }
.facing th { width: 34%; overflow-wrap: anywhere; }
.facing td.aside { width: 150px; padding-right: 0; text-align: right; }
thead tr > * { border: 0; }
.figure { font-variant-numeric: tabular-nums; text-align: right; white-space: nowrap; }
.bars { width: 35%; vertical-align: middle; }
.bars div { display: flex; height: 8px; }
.bars .changed { background: var(--accent); }
.bars .same { background: var(--faint); }

.value { min-width: 0; font: var(--mono); }
.line { position: relative; display: block; max-width: 100%; padding-left: 13px; overflow: hidden; text-overflow: ellipsis; white-space: pre; }
button.line::before { content: '▸' / ''; position: absolute; left: 1px; color: var(--muted); }
button.line[aria-expanded='true']::before { content: '▾' / ''; }
.parts { margin-left: 4px; padding-left: 9px; border-left: 1px solid var(--line); }
.value .string { color: light-dark(#1c7430, #8fd99c); }
.value .number, .value .bigint, .value .boolean { color: light-dark(#1769c4, #7ab7f7); }
.value .undefined { color: var(--muted); }
.before, .after { display: grid; grid-template-columns: 14px minmax(0, 1fr); padding: 0 5px; font: var(--mono); }
.before { background: var(--danger-tint); }
.after { background: var(--added-tint); }
.before::before { content: '−'; }
.after::before { content: '+'; }

.canvas { max-height: max(196px, 52cqh); }
svg { display: block; width: 100%; }
.edge { fill: none; stroke: var(--faint); }
.edge.lit { stroke: var(--accent); stroke-width: 1.75; }
.box rect { fill: var(--surface); stroke: var(--line); }
.box circle { fill: var(--kind); }
.box .title { fill: var(--text); font-size: 11.5px; }
.box .note { fill: var(--muted); font: var(--mono); font-size: 10.5px; }
.box.changed rect { fill: var(--tint); stroke: var(--accent); }
.box.changed .title { font-weight: 600; }
.box.same rect { stroke: var(--accent); stroke-dasharray: 4 3; }
.box.idle .title { fill: var(--muted); }
.box[role='link'] { outline: 0; cursor: pointer; }
.box[role='link']:is(:hover, :focus-visible, [aria-current='true']) rect { stroke: var(--accent); stroke-width: 2.5; }
figcaption { display: flex; flex-wrap: wrap; gap: 0 14px; margin: 4px 4px 0; }
.swatch::before {
  content: ''; display: inline-block; width: 12px; height: 7px; margin-right: 5px;
  border: 1px solid var(--faint); border-radius: 3px;
}
.swatch.changed::before { border-color: var(--accent); background: var(--tint); }
.swatch.same::before { border: 1px dashed var(--accent); }

@container (max-width: 720px) {
  .bar { flex-wrap: wrap; }
  .bar > strong { display: none; }
  .tabs { margin-left: 0; }
  .travel { order: 1; width: 100%; padding-bottom: 4px; }
  .travel input { flex: 1; }
  .split { grid-template: minmax(0, 2fr) minmax(0, 3fr) / minmax(0, 1fr); }
  .side { border-right: 0; border-bottom: 1px solid var(--line); }
  .facing td.aside { width: 60px; white-space: normal; }
  .bars { display: none; }
}
`
