/** The CSS for views of the kind `input`. */
export const inputStyles: string = /* css */ `
.rb textarea.rb-input{display:block;height:auto;min-height:calc(3lh + .625rem);max-height:24lh;padding-block:.3125rem;resize:vertical;field-sizing:content}
.rb [data-compact] textarea.rb-input{min-height:0;max-height:6lh;resize:none}
.rb [data-widget=json] .rb-input{font-family:var(--rb-font-mono,ui-monospace,"DejaVu Sans Mono",monospace);font-size:.929em}
.rb-picker{position:absolute;inset:0;width:100%;height:100%;padding:0;border:0;opacity:0;pointer-events:none}
`;

/** The CSS for views of the kind `check`. */
export const checkStyles: string = /* css */ `
.rb-field[data-kind=check]:not([data-compact]){display:grid;grid-template-columns:auto 1fr;align-items:center;column-gap:.5rem}
.rb-field[data-kind=check]:not([data-compact])>*{grid-column:2;margin-block:0}
.rb-field[data-kind=check]:not([data-compact])>.rb-control{grid-area:1/1}
.rb-field[data-kind=check]:not([data-compact],[data-disabled])>.rb-label{color:var(--_color,var(--_text))}
.rb-field[data-kind=check]>.rb-label{font-size:1em;font-weight:inherit}
.rb-field[data-kind=check][data-compact]>.rb-control{padding-inline:.625rem}
`;

/** The CSS for views of the kind `choice`. */
export const choiceStyles: string = /* css */ `
.rb .rb-select{padding-inline-end:1.875rem;appearance:none}
.rb-select>option{background:var(--_raised);color:var(--_text)}
.rb-select+.rb-icon{margin-inline:calc(-1.143em - .4375rem) .4375rem;color:var(--_muted);pointer-events:none}
.rb-select:is([aria-readonly],:disabled){opacity:1;pointer-events:none}
.rb-select:is([aria-readonly],:disabled)+.rb-icon{visibility:hidden}
.rb-radios{display:flex;flex-wrap:wrap;gap:0 1rem}
.rb-radio{display:flex;align-items:center;gap:.4375rem;min-height:var(--_height);margin:0}
`;

/** The CSS for views of the kind `combo`. */
export const comboStyles: string = /* css */ `
.rb-combo{position:relative;display:flex;flex:1;flex-wrap:wrap;align-items:center;min-width:0;border-radius:inherit}
.rb .rb-combo>.rb-input{flex:1 1 3rem;width:0}
.rb-combo:has(>.rb-toggle){padding-inline-end:1.5rem}
.rb-combo:has(>.rb-tag){column-gap:3px;padding-inline-start:3px}
.rb-toggle{position:absolute;inset-block:0;inset-inline-end:0;display:grid;place-items:center;width:1.875rem;color:var(--_muted);cursor:pointer}
.rb-toggle:hover{color:var(--_text)}
.rb-tag{display:inline-flex;align-items:center;max-width:100%;min-height:calc(var(--_height) - 8px);margin-block:3px;padding-inline:.5rem;
  border-radius:calc(var(--_radius) - 2px);background:color-mix(in srgb,var(--_text) 8%,transparent);font-size:.929em;overflow-wrap:anywhere}
.rb-tag>button{display:grid;flex:none;place-items:center;width:1.5rem;height:1.5rem;margin:0;margin-inline-end:-.5rem;padding:0;border:0;border-radius:inherit;
  outline-offset:-2px;background:none;color:var(--_muted);font:inherit;cursor:pointer}
.rb-tag>button:hover{color:var(--_danger)}
.rb-combo-popup{display:flex;flex-direction:column;width:max-content;min-width:max(var(--_anchor-width,0px),10rem);
  max-width:min(max(var(--_anchor-width,0px),28rem),100vw - 16px);max-height:min(var(--_room,18rem),18rem);overflow:hidden}
.rb-combo-popup:has(>[hidden]+.rb-combo-status:empty){opacity:0;pointer-events:none}
.rb-options{overflow-y:auto;overscroll-behavior:contain;scrollbar-width:thin}
.rb-option,.rb-combo-status:not(:empty){min-height:calc(var(--_height) - 2px);padding:calc((var(--_height) - 2px - 1lh)/2) .5rem;
  border-radius:calc(var(--_radius) - 2px);white-space:normal;overflow-wrap:anywhere}
.rb-option{cursor:pointer}
.rb-option:hover{background:var(--_hover)}
.rb-option[aria-selected=true]{outline:1px solid transparent;outline-offset:-1px;background:color-mix(in srgb,var(--rb-accent,light-dark(#2b59d4,#85a8ff)) 14%,transparent)}
.rb-combo-status{flex:none;color:var(--_muted)}
`;

/** The CSS for views of the kind `file`. */
export const fileStyles: string = /* css */ `
.rb-file{display:flex;flex:1;align-items:center;gap:.5rem;min-width:0;color:inherit}
.rb-control:has(>.rb-file){gap:2px;padding:2px;padding-inline-start:.5rem;border:1px solid var(--_border);background:var(--_field)}
.rb-control:has(>.rb-file[data-empty]){border-style:dashed}
.rb-control:has(>.rb-file[data-over]){border-color:var(--_accent);background:var(--_tint)}
.rb-field[data-invalid]>.rb-control:has(>.rb-file){border-color:var(--_danger)}
.rb-field:is([data-readonly],[data-disabled])>.rb-control:has(>.rb-file){border:1px solid var(--_line);background:var(--_subtle)}
.rb-thumbnail{display:grid;flex:none;place-items:center;color:var(--_muted)}
.rb-thumbnail:not([data-shown])>canvas,.rb-thumbnail[data-shown]>.rb-icon{display:none}
.rb-thumbnail>canvas{max-width:5rem;max-height:5rem;border-radius:calc(var(--_radius) - 2px)}
[data-widget=image]:not([data-compact]) .rb-thumbnail{min-width:5rem;height:5rem;margin-block:.375rem;border-radius:calc(var(--_radius) - 2px);background:var(--_hover)}
[data-compact] .rb-thumbnail>canvas{max-width:3rem;max-height:calc(var(--_height) - 8px)}
.rb-file-text{flex:1;min-width:0;overflow:hidden;text-overflow:ellipsis;white-space:nowrap}
.rb-file[data-empty]>.rb-file-text{color:var(--_muted)}
.rb-file-pick{position:relative;display:flex;align-items:center;min-width:0;min-height:calc(var(--_height) - 6px);padding-inline:.375rem;overflow:hidden;border-radius:calc(var(--_radius) - 2px);
  color:var(--_accent);font-weight:500;white-space:nowrap}
.rb-file-pick:hover{background:var(--_hover)}
.rb-file-pick:has(:focus-visible){outline:2px solid var(--_accent);outline-offset:-2px}
.rb-file-pick:has(:disabled){position:absolute;opacity:0;pointer-events:none}
.rb-file-pick>input{position:absolute;inset:0;width:100%;opacity:0;font-size:0;cursor:pointer}
.rb-file>.rb-button{margin-inline-start:-.5rem}
`;
