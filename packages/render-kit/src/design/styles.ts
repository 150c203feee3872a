/** The dialog fills the window. Where there is room, its three panes stand side by side and scroll by themselves. */
const designer = /* css */ `
.rb .rb-dialog:has(.rb-designer){width:min(90rem,100vw - 2rem);height:min(58rem,100dvh - 2rem);max-height:none;margin:auto}
.rb .rb-dialog-body:has(.rb-designer){container:rb-designer/inline-size;flex:1;padding:0;scroll-padding-block:4rem}
.rb-designer>.rb-group-body{gap:0}
.rb-designer-tools{padding:.75rem 1.25rem;border-bottom:1px solid var(--_line)}
.rb-designer-tools>.rb-button:nth-last-child(2){margin-inline-start:auto}
.rb-outline,.rb-designer-properties,.rb-designer-preview{min-width:0;min-height:0;padding:1rem 1.25rem}
:is(.rb-outline,.rb-designer-properties,.rb-designer-preview)>.rb-title.rb-title{margin:0 0 .625rem;padding:0;border:0;
  color:var(--_muted);font-size:.786em;letter-spacing:.06em;text-transform:uppercase}
.rb-designer-preview{display:flex;flex-direction:column;padding-inline:0;padding-bottom:0;background:var(--_subtle)}
.rb .rb-designer-preview>.rb-title.rb-title{margin-bottom:.125rem;padding-inline:1.25rem}
.rb-designer-preview>.rb-group-body{position:relative;gap:.625rem;padding:0 1.25rem 1rem}
.rb-designer-preview>.rb-group-body>.rb-group{padding:1.25rem;border:1px solid var(--_line);border-radius:calc(var(--_radius) + 2px);
  background:var(--_surface);box-shadow:0 1px 3px #0000000d}
.rb-designer-preview>.rb-group-body>.rb-text{font-size:.893em}
.rb .rb-designed{border-radius:2px;outline:1.5px dashed var(--_accent);outline-offset:5px}
.rb-designer>.rb-group-body>[data-widget=status]{position:sticky;bottom:0;min-height:calc(1lh + 1rem + 1px);padding:.5rem 1.25rem;border-top:1px solid var(--_line);background:var(--_surface)}
@container rb-designer (width>=38rem){
  .rb-dialog-body>.rb-group:has(.rb-designer),.rb-dialog-body>.rb-group>.rb-group-body:has(>.rb-designer),.rb-designer{height:100%}
  .rb-designer>.rb-group-body{display:grid;height:100%;
    grid-template:"tools tools" auto "outline properties" auto "outline preview" minmax(6rem,1fr) "status status" auto/17rem minmax(0,1fr)}
  .rb-designer-tools{grid-area:tools}
  .rb-outline{grid-area:outline}
  .rb .rb-outline-tree{flex:1;max-height:none}
  .rb-designer-properties{grid-area:properties;overflow:auto;border-inline-start:1px solid var(--_line);scrollbar-width:thin}
  .rb-designer-preview{grid-area:preview;border-inline-start:1px solid var(--_line)}
  .rb-designer-preview>.rb-group-body{overflow:auto;scrollbar-width:thin}
  .rb-designer>.rb-group-body>[data-widget=status]{grid-area:status}
}
@container rb-designer (width>=62rem){
  .rb-designer>.rb-group-body{grid-template:"tools tools tools" auto "outline preview properties" minmax(0,1fr) "status status status" auto/20rem minmax(0,1fr) 16rem}
}
@container rb-designer (width<62rem){
  .rb-designer-properties{border-bottom:1px solid var(--_line)}
  .rb-designer-properties>.rb-group-body{flex-flow:row wrap;align-items:start;row-gap:.375rem}
  .rb-designer-properties>.rb-group-body>:not([data-kind=check]){flex:1 1 8rem}
  .rb-designer-properties>.rb-group-body>[data-kind=check]{flex:1 1 40%}
}
@container rb-designer (width<38rem){
  .rb .rb-designer-tools{position:sticky;top:0;z-index:2;flex-wrap:nowrap;overflow-x:auto;background:var(--_surface);white-space:nowrap;scrollbar-width:thin}
  .rb-outline{border-bottom:1px solid var(--_line)}
}
@media (width<40rem){.rb .rb-dialog:has(.rb-designer){width:100vw;height:100dvh;border:0;border-radius:0}}
`;

const outline = /* css */ `
.rb-outline{display:flex;flex-direction:column}
.rb-outline>.rb-help{margin-top:.625rem}
.rb-outline-tree{min-height:0;max-height:40dvh;margin-inline:-.5rem;padding-block:3px 1.25rem;overflow:hidden auto;scrollbar-width:thin;user-select:none}
.rb .rb-outline-tree{outline:0}
.rb-outline-item{--_indent:calc(.5rem + (var(--_level) - 1)*1rem);position:relative;display:flex;align-items:center;gap:.4375rem;
  height:calc(var(--_height) - 2px);padding-inline-start:var(--_indent);border-radius:var(--_radius);cursor:default}
.rb-outline-item>.rb-icon{color:var(--_muted)}
.rb-outline-item:is([data-type=group],[data-type^=tab]:not([data-type=table]))>.rb-outline-label{font-weight:600}
.rb-outline-label{min-width:0;overflow:hidden;text-overflow:ellipsis;white-space:nowrap}
.rb-outline-note{flex:1 1 0;min-width:0;overflow:hidden;color:var(--_muted);font-size:.857em;text-align:end;text-overflow:ellipsis;white-space:nowrap}
.rb-outline-grip{display:grid;flex:none;place-items:center;align-self:stretch;width:calc(var(--_height) - 10px);margin-inline-start:-.375rem;color:var(--_muted);opacity:0;cursor:grab;touch-action:none}
.rb .rb-outline-grip>.rb-icon{stroke-width:2}
.rb-outline-tree:not([data-dragging])>:hover>.rb-outline-grip,[aria-selected=true]>.rb-outline-grip{opacity:1}
@media (hover:none){.rb-outline-grip{opacity:1}}
.rb-outline-tree:not([data-dragging])>.rb-outline-item[aria-selected=false]:hover{background:var(--_hover)}
.rb-outline-item[aria-selected=true]{background:var(--_tint)}
.rb-outline-item[aria-selected=true]>.rb-icon{color:var(--_accent)}
.rb-outline-item[aria-selected=true]:has(+[aria-selected=true]){border-end-start-radius:0;border-end-end-radius:0}
[aria-selected=true]+.rb-outline-item[aria-selected=true]{border-start-start-radius:0;border-start-end-radius:0}
.rb-outline-tree:focus-visible>[data-active]{outline:2px solid var(--_accent);outline-offset:-2px}
.rb-outline-item[data-hidden]>.rb-outline-label{color:var(--_muted);text-decoration:line-through}
.rb-outline-tree[data-dragging] *{cursor:grabbing}
.rb-outline-tree[data-dragging]>[aria-selected=true]{opacity:.55}
.rb-outline-item[data-drop]::after{content:"";position:absolute;z-index:1;inset-inline:var(--_indent) .25rem;bottom:-1px;border-top:2px solid var(--_accent);border-radius:1px}
.rb-outline-item[data-drop=before]::after{top:-1px;bottom:auto}
.rb-outline-item[data-drop=into]::after{inset-inline-start:calc(var(--_indent) + 1rem)}
.rb-outline-item[data-drop=into]{background:var(--_hover)}
.rb-outline-item[data-drop=end]::after{inset-inline-start:.5rem;bottom:-4px}
@media (forced-colors:active){.rb-outline-item[aria-selected=true]{outline:1px solid Highlight;outline-offset:-1px}}
`;

const code = /* css */ `
.rb-code{display:grid;grid-template-columns:minmax(0,1fr) auto;align-items:center;gap:.625rem;color:var(--_muted)}
.rb-code>.rb-button{grid-area:1/2}
.rb-code>[role=status]{grid-area:1/1;text-align:end}
.rb-code>.rb-words{grid-column:1/-1;max-height:50dvh;margin:0;padding:.875rem 1rem;overflow:auto;border:1px solid var(--_line);border-radius:var(--_radius);
  background:var(--_subtle);color:var(--_text);font:.929em/1.55 var(--rb-font-mono,ui-monospace,"DejaVu Sans Mono",monospace);white-space:pre;scrollbar-width:thin}
`;

/** The CSS of design mode. */
export const designStyles: string = designer + outline + code;
