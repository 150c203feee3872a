const frame = /* css */ `
.rb-group[data-widget=grid-frame],.rb-group[data-widget=grid-frame]>.rb-group-body{display:flex;flex:1 1 auto;flex-direction:column;min-height:0}
.rb-group[data-widget=grid-frame]>.rb-group-body{container:rb-frame/inline-size;gap:.5rem}
.rb-group[data-widget=grid-frame]:not(:has(>*>[data-fits])){height:var(--rb-grid-height,max(24rem,100dvh - 7.5rem));min-height:18rem}
.rb-group[data-widget=grid-frame]:has(>*>[data-fits]){flex:none}
[data-widget=grid-frame]>*>.rb-toolbar>.rb-field{flex:1 1 5rem;max-width:16rem}
[data-widget=grid-frame]>*>.rb-toolbar>.rb-text[data-widget=heading]{padding-inline-start:0;color:var(--_text);font-size:1em}
@container rb-frame (width<29rem){
  .rb [data-widget=grid-frame]>*>.rb-toolbar:first-child>.rb-button:has(>.rb-icon):not([data-variant=primary]){gap:0;width:var(--_height);padding:0;font-size:0}
  [data-widget=grid-frame]>*>.rb-toolbar:first-child>.rb-button>.rb-icon{font-size:.875rem}
}
.rb-grid-count{margin-inline-end:auto;font-size:.929em;white-space:nowrap}
[data-widget=grid-frame]>*>.rb-toolbar[role=toolbar]>[data-variant=primary]:last-child{margin-inline-start:0}
.rb-toolbar[data-widget=grid-panel]{align-items:start;gap:.5rem;padding:.5rem;border:1px solid var(--_line);border-radius:var(--_radius);background:var(--_subtle)}
[data-widget=grid-panel]>.rb-button{align-self:end}
.rb [data-widget=grid-panel]>.rb-button.rb-button:last-child{margin-inline-start:auto}
.rb .rb-button.rb-button.rb-grid-chip{flex-direction:row-reverse;gap:.25rem;min-height:1.625rem;padding-inline:.625rem .375rem;border-color:transparent;border-radius:1rem;
  background-color:var(--_tint);color:var(--_accent);font-size:.929em;overflow-wrap:anywhere}
.rb-popover>.rb-menu-break{margin-top:9px;position:relative}
.rb-popover>.rb-menu-break::before{content:"";position:absolute;inset:-5px -4px auto;border-top:1px solid var(--_line);pointer-events:none}
`;

const surface = /* css */ `
.rb-grid{--_row:var(--rb-row-height,var(--_height));--_rule:color-mix(in srgb,var(--_line) 70%,var(--_surface));--_side:1;
  position:relative;display:flex;flex:1 1 auto;flex-direction:column;min-width:0;min-height:0;border:1px solid var(--_line);border-radius:var(--_radius);background:var(--_surface)}
.rb[dir=rtl] .rb-grid{--_side:-1}
.rb-grid-scroller{flex:1 1 auto;height:0;min-height:calc(3*var(--_row));overflow:auto;border-radius:calc(var(--_radius) - 1px);
  contain:inline-size;overflow-anchor:none;overscroll-behavior-x:contain;scroll-behavior:auto;scrollbar-width:thin;touch-action:manipulation}
.rb-grid[data-fits]>.rb-grid-scroller{height:auto;min-height:0;max-height:var(--_most)}
.rb-grid-spacer{min-width:100%;min-height:100%;overflow:clip}
.rb-grid-stage{position:sticky;top:0;overflow:clip}
.rb-grid-cells{display:flex;flex-direction:column;height:100%;outline:0;cursor:default;user-select:none;-webkit-user-select:none}
.rb-grid-body{position:relative;flex:1;min-height:0;overflow:clip}
.rb-grid-lines{will-change:transform}
.rb-grid[data-busy] .rb-grid-body{opacity:.55;transition:opacity .15s .2s}
.rb-grid-header,.rb-grid-footer,.rb-grid-line{position:relative;display:flex;flex:none;width:100%;height:var(--_row);background:var(--_fill)}
.rb-grid-line{--_fill:var(--_surface);position:absolute;top:0;contain:layout size style;box-shadow:inset 0 -1px var(--_rule)}
.rb-grid-header,.rb-grid-footer{--_fill:var(--_subtle)}
.rb-grid-gutter,.rb-grid-heading,.rb-grid-cell{height:100%;padding-inline:.625rem;border-bottom:1px solid var(--_rule);border-inline-end:1px solid var(--_rule);
  line-height:calc(var(--_row) - 1px);white-space:nowrap}
.rb-grid-heading,.rb-grid-cell{position:absolute;inset-inline-start:var(--_x);width:var(--_width)}
.rb-grid-cell{overflow:hidden;contain:strict;color:var(--_color,inherit);text-overflow:ellipsis;font-variant-numeric:tabular-nums}
.rb-grid-cell[data-align=end]{text-align:end}
.rb[dir=rtl] .rb-grid-cell[data-align=end]{unicode-bidi:plaintext;text-align:left}
.rb-grid-gutter,.rb-grid-cells [data-pinned]{position:sticky;z-index:1;flex:none;background-color:var(--_fill)}
.rb-grid[data-scrolled] [data-pinned=last]{border-inline-end-color:var(--_border)}
.rb-grid-gutter{inset-inline-start:0;display:flex;align-items:center;justify-content:end;width:var(--_gutter);padding-inline:.3125rem .5rem;border-inline-end-color:var(--_line);
  background-color:var(--_subtle);color:var(--_muted);font-size:.857em;font-style:normal;font-weight:400;font-variant-numeric:tabular-nums}
.rb-grid-gutter>.rb-icon{margin-inline-end:auto;color:var(--_accent);font-size:1.1em}
.rb-grid-empty{position:absolute;inset:calc(var(--_row)*1.5) 0 auto;padding-block:calc(var(--_row)/2);color:var(--_muted);text-align:center;pointer-events:none}
.rb-grid[data-busy]>.rb-grid-empty{animation:rb-appear .15s .2s backwards}
.rb-grid-failure{display:flex;align-items:center;justify-content:space-between;gap:.5rem;padding:.375rem .375rem .375rem .75rem;border-top:1px solid var(--_line);color:var(--_danger);overflow-wrap:anywhere}
`;

const headings = /* css */ `
.rb-grid-header{box-shadow:inset 0 -1px var(--_border)}
.rb-grid-header>*{border-bottom-color:var(--_border)}
.rb-grid-heading{display:flex;align-items:center;gap:.125rem;border-inline-end-color:var(--_line);color:var(--_muted);font-size:.929em;font-weight:500}
.rb-grid-heading[data-align=end]{flex-direction:row-reverse}
.rb-grid-heading[data-align=center]{justify-content:center}
.rb-grid-heading[aria-sort]{cursor:pointer}
.rb-grid-heading:is(:hover,[data-sorted]){color:var(--_text)}
.rb-grid-text{min-width:0;overflow:hidden;text-overflow:ellipsis}
.rb-grid-sort{display:flex;flex:none;align-items:center;margin-inline-end:-.4375rem;color:var(--_accent);font-size:.92em}
[data-align=end]>.rb-grid-sort{margin-inline:-.4375rem 0}
.rb-grid-more{position:absolute;inset-inline-end:.3125rem;display:grid;place-items:center;width:1.25rem;height:1.25rem;border-radius:4px;background:var(--_subtle);opacity:0;cursor:pointer}
[data-align=end]>.rb-grid-more{inset-inline:.3125rem auto}
.rb-grid-more:hover{background-image:linear-gradient(var(--_line) 0 0)}
.rb-grid-heading:hover>.rb-grid-more,.rb-grid:focus-within [data-active]>.rb-grid-more{opacity:1}
.rb-grid-edge{position:absolute;inset-block:0;inset-inline-end:-1px;width:6px;cursor:col-resize;touch-action:none}
.rb-grid-edge:is(:hover,:active){border-inline-end:2px solid var(--_accent)}
.rb-grid-heading[data-moving]{opacity:.5;cursor:grabbing}
.rb-grid-heading[data-drop=before]{box-shadow:inset calc(3px*var(--_side)) 0 var(--_accent)}
.rb-grid-heading[data-drop=after]{box-shadow:inset calc(-3px*var(--_side)) 0 var(--_accent)}
.rb-grid-footer{box-shadow:0 -1px var(--_border);font-weight:600}
.rb-grid-footer>*{border-color:transparent}
.rb-grid-footer>.rb-grid-cell{display:flex;flex-wrap:wrap-reverse;align-content:flex-end;gap:0 .375rem}
.rb-grid-footer>[data-align=end]{justify-content:safe end}
.rb-grid-footer>.rb-grid-cell>.rb-grid-text{color:var(--_muted);font-size:.857em;font-weight:400}
.rb-grid-footer[aria-busy]>.rb-grid-cell{opacity:.5;transition:opacity .15s .2s}
`;

const states = /* css */ `
.rb-grid-line:hover{--_fill:color-mix(in srgb,var(--_text) 2.5%,var(--_surface))}
.rb-grid-line[data-current]{--_fill:color-mix(in srgb,var(--_accent) 5%,var(--_surface))}
.rb .rb-grid-line[data-background]{--_fill:var(--_background)}
.rb-grid-line[data-current]>.rb-grid-gutter{box-shadow:inset calc(2px*var(--_side)) 0 var(--_accent);color:var(--_text)}
.rb-grid-cell[data-dirty]{background-color:color-mix(in srgb,var(--rb-changed,#f5b800) 13%,var(--_fill))}
.rb-grid-cell:is([data-dirty],[data-issue])::after{content:"";position:absolute;inset-block-start:0;inset-inline-start:0;border:3.5px solid transparent;
  border-top-color:var(--_flag,var(--_accent));border-inline-start-color:var(--_flag,var(--_accent))}
.rb-grid-cell[data-issue=warning]{--_flag:var(--_warning)}
.rb-grid-cell[data-issue=error]{--_flag:var(--_danger);background-color:color-mix(in srgb,var(--_danger) 9%,var(--_fill))}
.rb .rb-grid[data-range] .rb-grid-cell[aria-selected=true]:not([data-active]),.rb-grid:is(:focus-within,[data-range]) .rb-grid-cells [data-selected]{background-image:linear-gradient(var(--_tint) 0 0)}
.rb-grid:is(:focus-within,[data-range]) [data-active]{outline:2px solid var(--_flag,var(--_accent));outline-offset:-2px}
.rb-grid:not(:focus-within) [data-active]{--_accent:var(--_border)}
.rb-grid-line[data-status=new]{--_fill:color-mix(in srgb,var(--_positive) 5%,var(--_surface))}
.rb-grid-line[data-status=new] .rb-icon{color:var(--_positive)}
.rb-grid-line:is([data-status=deleted],[data-status=invalid]) .rb-icon{color:var(--_danger)}
.rb-grid-line[data-status=conflict] .rb-icon{color:var(--_warning)}
.rb-grid-line[data-status=deleted]>.rb-grid-cell{color:var(--_muted);text-decoration:line-through}
.rb-grid-line[data-kind=blank] .rb-icon{color:var(--_muted)}
.rb-grid-line[data-kind=loading]>.rb-grid-cell::before{content:"";position:absolute;inset:35% 30% 35% .625rem;border-radius:3px;background:var(--_hover)}
.rb-grid-line[data-kind=group]{--_fill:var(--_subtle);box-shadow:inset 0 -1px var(--_line);font-weight:600;cursor:pointer}
.rb-grid-line[data-kind=group]>*{border-inline-end-color:transparent}
.rb-grid-line[data-kind=group]>.rb-grid-gutter{z-index:2;justify-content:start;gap:.25rem;width:auto;min-width:var(--_gutter);max-width:20rem;padding-inline-start:calc(.3125rem + var(--_level)*1.125rem);
  color:var(--_text);font-size:1em;font-weight:600}
.rb-grid-line[data-kind=group]>[data-pinned]{position:absolute}
.rb-grid-line[data-kind=group] .rb-icon{margin:0;color:var(--_muted);font-size:1em}
[data-kind=group] .rb-grid-size{margin-inline-start:.25rem;color:var(--_muted);font-size:.857em;font-weight:400}
.rb-grid-check{display:none}
[data-checked]>.rb-grid-check{position:absolute;inset:0;display:block;width:1rem;height:1rem;margin:auto;border:1px solid var(--_muted);border-radius:3px;cursor:pointer}
[data-checked=null]>.rb-grid-check{border:1px dashed var(--_border)}
[data-checked=true]>.rb-grid-check{border-color:transparent;background:var(--_accent)}
[data-checked=true]>.rb-grid-check::after{content:"";position:absolute;inset:1px 4px 3px;border:solid var(--_on-accent);border-width:0 2px 2px 0;rotate:45deg}
[aria-readonly]>.rb-grid-check{--_accent:var(--_muted);cursor:default}
.rb-grid-cell[data-checked],.rb-grid-cell:has(>.rb-grid-image:not([hidden])){font-size:0}
.rb-grid-image{position:absolute;inset:0;max-width:calc(100% - 8px);max-height:calc(100% - 6px);margin:auto;border-radius:3px}
@media (forced-colors:active){.rb-grid-cell[aria-selected=true]{outline:1px solid Highlight;outline-offset:-3px}[data-checked=true]>.rb-grid-check::after{border-color:CanvasText}}
`;

const overlays = /* css */ `
.rb-grid-cursor{position:absolute;z-index:3;height:var(--_row);pointer-events:none}
.rb-grid-cursor[data-away]{opacity:0}
.rb .rb-grid-keys{position:absolute;inset:0;width:100%;height:100%;min-height:0;margin:0;padding:0 .625rem;overflow:hidden;border:0;outline:2px solid var(--_accent);outline-offset:-2px;
  background:var(--_field);color:inherit;font:inherit;line-height:var(--_row);white-space:pre;opacity:0;resize:none}
.rb .rb-grid-keys[data-composing]{opacity:1}
.rb-grid-editor{--_height:var(--_row);position:absolute;inset:0 0 auto;background:var(--_field);box-shadow:var(--_shadow)}
.rb-grid-cursor:not([data-away])>.rb-grid-editor{pointer-events:auto}
[data-low]>.rb-grid-editor{inset:auto 0 0}
.rb-grid-editor:has([data-kind=file],[data-widget=radio]){width:max-content;min-width:100%}
.rb .rb-grid-editor>.rb-field>.rb-control.rb-control{border-radius:0;outline:2px solid var(--_accent);outline-offset:-2px;box-shadow:none}
.rb-grid-editor>.rb-field:not([data-kind=file])>.rb-issues{display:none}
.rb-grid-note{max-width:22rem;padding:.125rem .625rem .375rem;pointer-events:none}
.rb-grid-menu{position:absolute}
.rb .rb-grid-menu>.rb-menu>.rb-button{width:0;height:0;min-height:0;padding:0;overflow:hidden;border:0;opacity:0}
.rb-grid-menu>.rb-menu>.rb-popover{margin-top:-4px}
`;

/** The styles of a grid, and of the views around its cells. */
export const gridStyles: string = frame + surface + headings + states + overlays;
