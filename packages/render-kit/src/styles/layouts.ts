/** The CSS for views of the kind `menu`. */
export const menuStyles: string = /* css */ `
.rb-menu{display:flex;flex-direction:column;align-items:start}
.rb-menu>.rb-button{flex-direction:row-reverse;padding-inline-end:.5rem}
.rb-menu>.rb-button[aria-expanded=true]{background-image:linear-gradient(var(--_hover) 0 0)}
.rb-menu>.rb-popover{width:max-content;min-width:12rem;max-height:var(--_room);overflow-y:auto}
.rb-menu-item{position:relative;display:flex;align-items:center;width:100%;min-height:calc(var(--_height) - 2px);margin:0;padding:0 .625rem;padding-inline-start:2rem;
  border:0;border-radius:calc(var(--_radius) - 2px);background:none;color:var(--_color,var(--_text));font:inherit;text-align:start;cursor:pointer}
.rb-menu-item>.rb-icon{position:absolute;inset-inline-start:.5rem;color:var(--_muted)}
.rb-menu-item[aria-haspopup]>.rb-icon{inset-inline:auto .375rem}
.rb-menu-item[aria-haspopup]{padding-inline-end:2rem}
.rb-menu-item[data-hint]::after{content:attr(data-hint);margin-inline-start:auto;padding-inline-start:1.5rem;color:var(--_muted);font-size:.857em}
.rb-menu-item[data-variant=danger]{color:var(--_danger)}
.rb-menu-item:is(:hover,[aria-expanded=true]):not([aria-disabled]){background:var(--_hover)}
.rb .rb-menu-item:focus-visible{outline:1px solid transparent;background:var(--_tint)}
.rb-menu-item[aria-disabled]{opacity:.42;cursor:default}
`;

/** The CSS for views of the kind `tabs`. */
export const tabsStyles: string = /* css */ `
.rb-tabs{min-width:0}
.rb-tab-list{display:flex;gap:.25rem;overflow-x:auto;box-shadow:inset 0 -1px var(--_line);scrollbar-width:thin}
.rb-tab{display:flex;flex:none;align-items:center;gap:.375rem;min-height:calc(var(--_height) + 4px);margin:0;padding:2px .625rem 0;border:0;border-bottom:2px solid transparent;
  border-radius:var(--_radius) var(--_radius) 0 0;background:none;color:var(--_muted);font:inherit;font-weight:500;cursor:pointer}
.rb .rb-tab{outline-offset:-2px}
.rb-tab:hover:enabled{color:var(--_text)}
.rb-tab[aria-selected=true]{border-color:var(--_accent);color:var(--_text)}
.rb-tab:disabled{opacity:.42;cursor:default}
.rb-tab[data-errors]::after{content:attr(data-errors);min-width:1.125rem;padding-inline:.3125rem;border-radius:1rem;background:var(--_danger);color:var(--_on-accent);
  font-size:.786em;font-weight:600;line-height:1.125rem;text-align:center}
.rb-tab-panel{padding-top:var(--_gap)}
@media (forced-colors:active){.rb-tab[aria-selected=false]{border-color:Canvas}}
`;

/** The CSS for views of the kind `splitter`. */
export const splitterStyles: string = /* css */ `
.rb-splitter{container:rb-splitter/inline-size;min-width:0}
.rb-panes{display:grid;grid-template-columns:minmax(0,var(--_first)) auto minmax(0,var(--_second))}
.rb-splitter[data-direction=vertical]>.rb-panes{grid-template:minmax(0,var(--_first)) auto minmax(0,var(--_second))/minmax(0,1fr);height:var(--rb-splitter-height,32rem)}
.rb-splitter[data-direction=vertical]>.rb-panes>.rb-pane{margin:-4px;padding:4px;overflow:auto}
.rb-splitter-handle{display:grid;place-content:stretch center;width:1.5rem;border-radius:var(--_radius);cursor:col-resize;touch-action:none;user-select:none}
.rb-splitter-handle::after{content:"";border:solid var(--_line);border-width:1px 0 0 1px}
.rb .rb-splitter-handle{outline:0}
.rb-splitter-handle:is(:hover,:active,:focus-visible)::after{border:1.5px solid var(--_accent);border-radius:2px}
.rb-splitter[data-direction=vertical]>.rb-panes>.rb-splitter-handle{place-content:center stretch;width:auto;height:1.5rem;cursor:row-resize}
@container rb-splitter (width<42rem){
  .rb-splitter[data-direction=horizontal]>.rb-panes{grid-template-columns:minmax(0,1fr);gap:var(--_gap)}
  .rb-splitter[data-direction=horizontal]>.rb-panes>.rb-splitter-handle{display:none}
}
`;

/** The CSS for views of the kind `canvas`. */
export const canvasStyles: string = /* css */ `
.rb-canvas{display:block;width:var(--_width);max-width:100%;aspect-ratio:var(--_ratio);color:var(--_color,inherit)}
`;

/** The CSS for views of the kind `table`. */
export const tableStyles: string = /* css */ `
.rb-table{display:flex;flex-direction:column;min-width:0}
.rb-table-head{display:flex;flex-wrap:wrap;align-items:center;justify-content:space-between;gap:.5rem 1rem;margin-bottom:.5rem}
.rb-table-head:empty{display:none}
.rb-table-head>.rb-title{padding-top:.375rem}
.rb-table-head>.rb-title:not(:only-child){padding:0}
.rb-table-head>:not(.rb-title){flex:1 1 8rem;max-width:18rem}
.rb-table-head>:only-child{max-width:none}
.rb-table>.rb-toolbar{margin-top:.5rem}
.rb-table-frame{position:relative;overflow-x:auto;border:1px solid var(--_line);border-radius:var(--_radius);scrollbar-width:thin;
  background:linear-gradient(var(--_surface) 0 0) left/14px 100% local,linear-gradient(var(--_surface) 0 0) right/14px 100% local,
    linear-gradient(to right,var(--_line),transparent) left/14px 100%,linear-gradient(to left,var(--_line),transparent) right/14px 100%;background-repeat:no-repeat}
.rb-dialog-body>.rb-group>.rb-group-body>.rb-table:is([data-widget=list],:not(:has(.rb-field)))>.rb-table-head>.rb-title{position:absolute;clip-path:inset(50%)}
.rb-dialog .rb-table[data-widget=list]>.rb-table-frame{max-height:max(10rem,100dvh - 23rem);scroll-padding-top:var(--_height)}
.rb-table thead{position:sticky;top:0}
.rb-table[data-widget=list] th[data-align=end]{width:5rem}
.rb-table table{width:100%;margin:0;border:0;border-spacing:0;border-collapse:separate;color:inherit;font:inherit}
.rb-table :is(th,td){padding:0;border:0;text-align:start;vertical-align:top}
.rb-table :is(th,td)[data-align=end]{text-align:end;font-variant-numeric:tabular-nums}
.rb-table thead :is(th,td){height:var(--_height);padding-inline:.625rem;background:var(--_subtle);color:var(--_muted);font-size:.929em;font-weight:500;vertical-align:middle;white-space:nowrap}
.rb-table .rb-row>td,.rb-table-empty{border-top:1px solid var(--_line)}
.rb-table :is(thead,tbody) .rb-gutter{width:1.375rem;min-width:1.375rem;padding:0}
.rb-gutter>span{display:grid;place-items:center end;height:calc(var(--_height) + 4px);color:var(--_accent)}
.rb-sort{display:inline-flex;align-items:center;gap:.25rem;min-height:1.5rem;margin:0 -.25rem;padding:0 .25rem;border:0;border-radius:4px;background:none;color:inherit;font:inherit;cursor:pointer}
[data-align=end]>.rb-sort{flex-direction:row-reverse}
.rb-sort:hover,[aria-sort]>.rb-sort{color:var(--_text)}
.rb-row>td>.rb-text{padding:calc((var(--_height) + 4px - 1lh)/2) .625rem}
.rb-row .rb-words{overflow-wrap:break-word}
.rb-row>td>.rb-field{min-width:8rem;margin:2px 0}
.rb-row>td>.rb-field:is([data-kind=combo],[data-kind=file]){min-width:11rem}
.rb-row>td[data-align=end]>.rb-field{min-width:5.25rem}
.rb-row>td>.rb-field[data-kind=check]{min-width:0}
.rb-table .rb-row>td:has(>[data-kind=combo]){width:40%}
.rb .rb-row>td>.rb-field:not([data-invalid],[data-background])>.rb-control:not(:hover,:focus-within,:has([data-over])),
.rb .rb-row>td>.rb-field[data-readonly]>.rb-control:not(:focus-within){border-color:transparent;background:none}
.rb .rb-row>td>.rb-field[data-dirty]>.rb-control::before{content:"";position:absolute;inset-block-start:2px;inset-inline-start:2px;border:2px solid var(--_accent);border-radius:50%}
.rb .rb-row[data-status=new]>td>.rb-field>.rb-control::before{content:none}
@media (hover:hover){.rb-row:not(:hover,:focus-within) :is(.rb-toggle,.rb-select+.rb-icon,.rb-control>.rb-button){opacity:0}}
.rb .rb-dialog .rb-row .rb-select+.rb-icon{opacity:1}
.rb-row .rb-issue{margin:.125rem .5rem .25rem}
.rb-table .rb-row>.rb-row-actions{width:0;padding:2px;text-align:end;white-space:nowrap}
.rb-row-actions>.rb-button{outline-offset:-2px;vertical-align:top}
.rb-table .rb-row>.rb-row-actions:has(>:not([data-icon-only])){width:auto;white-space:normal}
.rb-row-actions>.rb-button:not([data-icon-only]){min-height:calc(var(--_height) - 4px);margin:2px;white-space:nowrap}
.rb-row-issues .rb-issue{margin:0 2rem .375rem}
.rb-row[data-status=new]>.rb-gutter>span{color:var(--_positive)}
.rb-row[data-status=deleted]>.rb-gutter>span{color:var(--_danger)}
.rb-row[data-status=conflict]>.rb-gutter>span{color:var(--_warning)}
.rb-row[data-status=deleted] :is(.rb-input,.rb-words){color:var(--_muted);text-decoration:line-through}
.rb-row[data-current]>.rb-gutter{box-shadow:inset 2px 0 var(--_accent)}
.rb[dir=rtl] .rb-row[data-current]>.rb-gutter{box-shadow:inset -2px 0 var(--_accent)}
.rb .rb-row[tabindex]{outline-offset:-2px;cursor:pointer}
.rb-row[tabindex] .rb-words{max-width:18rem;overflow:hidden;text-overflow:ellipsis;white-space:nowrap}
.rb-row[tabindex] [data-align=end] .rb-words{margin-inline-start:auto}
.rb-row[tabindex]:hover{background:var(--_subtle)}
.rb-row[tabindex][aria-selected=true]{background:var(--_tint)}
.rb-table-empty{position:sticky;inset-inline-start:0;padding:1.25rem;color:var(--_muted);text-align:center}
@media (width<36rem){
  .rb-dialog .rb-table[data-widget=table]:not(:has(.rb-field)){
    & :is(thead,.rb-gutter),& td:has(>*>.rb-words:empty){display:none}
    & .rb-row{display:grid;grid-template-columns:auto 1fr;padding-block:.375rem}
    & tbody+tbody>.rb-row{border-top:1px solid var(--_line)}
    & .rb-row>td{grid-column:1/-1;border:0}
    & [data-label]{display:grid;grid-template-columns:subgrid}
    & [data-label]::before{content:attr(data-label);padding:.125rem .625rem;color:var(--_muted)}
    & .rb-row>td>.rb-text{padding-block:.125rem}
  }
}
`;
