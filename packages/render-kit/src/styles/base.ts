/**
 * Every rule is under a class that starts with `rb`. A page sets the `--rb-*` variables on any ancestor; each is read
 * once here into a private `--_*` one, so that the defaults never override it.
 */
const theme = /* css */ `
.rb{
  --_surface:var(--rb-surface,light-dark(#fff,#17191e));
  --_subtle:var(--rb-subtle,light-dark(#f6f7f9,#1e2128));
  --_field:var(--rb-field,light-dark(#fff,#121419));
  --_raised:var(--rb-raised,light-dark(#fff,#22252d));
  --_text:var(--rb-text,light-dark(#1b202b,#e7e9ee));
  --_muted:var(--rb-muted,light-dark(#596273,#9fa7b5));
  --_line:var(--rb-line,light-dark(#e2e5ea,#2e323c));
  --_border:var(--rb-border,light-dark(#c3c9d4,#454c5a));
  --_accent:var(--rb-accent,light-dark(#2b59d4,#85a8ff));
  --_on-accent:var(--rb-on-accent,light-dark(#fff,#0e1526));
  --_danger:var(--rb-danger,light-dark(#bd2626,#ff9188));
  --_warning:var(--rb-warning,light-dark(#8d5500,#f0bb62));
  --_positive:var(--rb-positive,light-dark(#17713b,#6bd497));
  --_radius:var(--rb-radius,6px);
  --_height:var(--rb-control-height,2rem);
  --_gap:var(--rb-gap,.875rem);
  --_hover:color-mix(in srgb,var(--_text) 6%,transparent);
  --_tint:color-mix(in srgb,var(--_accent) 11%,transparent);
  --_shadow:0 1px 2px #0000000f,0 10px 28px light-dark(#1b202b24,#0008);
  box-sizing:border-box;width:100%;padding:var(--rb-padding,1rem);outline:0;
  background:var(--_surface);color:var(--_text);text-align:start;
  font:400 var(--rb-font-size,.875rem)/1.43 var(--rb-font,Inter,system-ui,sans-serif);
}
.rb[data-theme=light]{color-scheme:light}
.rb[data-theme=dark]{color-scheme:dark}
.rb[data-theme=system]{color-scheme:light dark}
.rb[data-bare]{display:contents}
.rb[hidden],.rb [hidden]{display:none!important}
.rb :where([class^=rb-]),.rb :where([class^=rb-])::before,.rb :where([class^=rb-])::after{box-sizing:border-box}
.rb :where(:focus-visible){outline:2px solid var(--_accent);outline-offset:1px}
.rb [data-landing]{outline:0}
@media (pointer:coarse){.rb{--_height:var(--rb-control-height,2.5rem);font-size:var(--rb-font-size,1rem)}}
@media (prefers-contrast:more){.rb{--_border:var(--rb-border,var(--_muted))}}
@media (prefers-reduced-motion:reduce){.rb *,.rb ::after{animation:none!important;transition:none!important}}
.rb [data-tone=positive]{--_color:var(--_positive)}
.rb [data-tone=negative]{--_color:var(--_danger)}
.rb [data-tone=warning]{--_color:var(--_warning)}
.rb [data-tone=muted]{--_color:var(--_muted)}
.rb [data-bold]{font-weight:600}
.rb [data-italic]{font-style:italic}
.rb [data-background]:not(.rb-field),.rb .rb-field[data-background]>.rb-control{background:var(--_background)}
.rb-icon{flex:none;width:1.143em;height:1.143em;stroke-width:1.4;stroke-linecap:round;stroke-linejoin:round}
.rb[dir=rtl] .rb-icon:is([data-icon=first],[data-icon=previous],[data-icon=next],[data-icon=last],[data-icon=undo],[data-icon=redo]){scale:-1 1}
/* Words take the direction of their own script, or an untranslated "1 of 9" would read "9 of 1". */
.rb[dir=rtl] :is(.rb-words,.rb-help,.rb-issue,.rb-title,.rb-form-title,.rb-dialog-title,.rb-grid-text){unicode-bidi:plaintext;text-align:right}
.rb-popover{padding:4px;border:1px solid var(--_line);border-radius:calc(var(--_radius) + 2px);max-width:calc(100vw - 16px);
  background:var(--_raised);color:var(--_text);box-shadow:var(--_shadow);font-weight:400;font-style:normal}
@keyframes rb-appear{from{opacity:0}}
`;

const layout = /* css */ `
.rb-form-title{margin:0 0 var(--_gap);color:inherit;font:inherit;font-size:1.286em;font-weight:600;letter-spacing:-.01em;overflow-wrap:anywhere}
.rb-title,.rb-text[data-widget=heading]{font-weight:600}
.rb-group{min-width:0}
.rb-group>.rb-title{margin-bottom:.75rem;padding-block:.375rem;border-bottom:1px solid var(--_line)}
.rb-group-body{display:flex;flex-direction:column;gap:var(--_gap)}
.rb-group-body>.rb-button{align-self:start}
.rb-group[data-direction=horizontal]>.rb-group-body{flex-flow:row wrap;align-items:start}
.rb-group[data-direction=horizontal]>.rb-group-body>:not(.rb-button,.rb-menu){flex:var(--_span) 1 10rem}
.rb-group[data-direction=grid]{container:rb-grid/inline-size}
.rb-group[data-direction=grid]>.rb-group-body{--_fit:1;--_shown:min(var(--_columns),var(--_fit));
  display:grid;grid-template-columns:repeat(var(--_shown),minmax(0,1fr));align-items:start}
:where(.rb-group-body>*){--_span:1}
.rb-group[data-direction=grid]>.rb-group-body>*{grid-column:span min(var(--_span),var(--_shown))}
.rb-group[data-direction=grid]>.rb-group-body>[data-span=full]{grid-column:1/-1}
.rb-group[data-direction=grid]>.rb-group-body>.rb-button{justify-self:start}
@container rb-grid (width>=26rem){.rb-group[data-direction=grid]>.rb-group-body{--_fit:2}}
@container rb-grid (width>=36rem){
  .rb-group[data-direction=grid]>.rb-group-body{--_fit:3}
  .rb-group[data-direction=grid]>.rb-group-body[data-fine]{--_fit:99}
}
@container rb-grid (width>=46rem){.rb-group[data-direction=grid]>.rb-group-body{--_fit:4}}
@container rb-grid (width>=58rem){.rb-group[data-direction=grid]>.rb-group-body{--_fit:6}}
.rb-group:is([data-direction=grid],[data-direction=horizontal])>.rb-group-body:has(>.rb-field:not([data-kind=check]))>:is(.rb-button,[data-kind=check]){margin-top:var(--_label-room,1.375rem)}
@container rb-grid (width<26rem){.rb-group-body>*{--_label-room:0}}
.rb-text{min-width:0;color:var(--_color,inherit)}
.rb-words{white-space:pre-line;overflow-wrap:anywhere}
.rb-text>.rb-label+.rb-words{padding-block:calc((var(--_height) - 1lh)/2)}
.rb-text[data-widget=heading]{font-size:1.071em}
.rb-text[data-widget=status]{min-height:1lh;color:var(--_color,var(--_muted));font-size:.929em}
.rb>.rb-group>.rb-group-body>.rb-toolbar:first-child{padding-bottom:.75rem;border-bottom:1px solid var(--_line)}
.rb>.rb-group>.rb-group-body>[data-widget=status]{position:sticky;bottom:.5rem;align-self:start;pointer-events:none}
.rb>.rb-group>.rb-group-body>[data-widget=status]>.rb-words:not(:empty){margin-block:-.25rem;padding:.25rem .625rem;border-radius:var(--_radius);
  background:var(--_subtle);box-shadow:0 0 0 1px var(--_line),0 2px 6px #0000001a}
.rb-toolbar{display:flex;flex-wrap:wrap;align-items:center;gap:.375rem}
.rb-toolbar>.rb-text{padding-inline:.25rem;color:var(--_color,var(--_muted));font-variant-numeric:tabular-nums}
.rb-toolbar>.rb-button[data-icon-only]+.rb-button[data-icon-only]{margin-inline-start:-.25rem}
.rb-toolbar[role=toolbar]>[data-variant=primary]:last-child{margin-inline-start:auto}
`;

const buttons = /* css */ `
.rb-button{display:inline-flex;flex:none;align-items:center;justify-content:center;gap:.375rem;max-width:100%;min-height:var(--_height);
  margin:0;padding:0 .75rem;border:1px solid var(--_border);border-radius:var(--_radius);background:var(--_raised);
  color:var(--_color,var(--_text));font:inherit;font-weight:500;cursor:pointer;user-select:none}
.rb-button:has(>.rb-icon:first-child):not([data-icon-only],[aria-haspopup]){padding-inline-start:.5625rem}
.rb-button:hover:not([aria-disabled]){background-image:linear-gradient(var(--_hover) 0 0)}
.rb-button:active:not([aria-disabled]){filter:brightness(.95)}
.rb-button[data-icon-only]{width:var(--_height);padding:0;border-color:transparent;background-color:transparent;color:var(--_muted)}
.rb-button[data-icon-only]:hover:not([aria-disabled]){color:var(--_text)}
.rb-button[data-variant=primary]{border-color:transparent;background-color:var(--_accent);color:var(--_on-accent)}
.rb-button[data-variant=danger]:not([data-icon-only]),.rb-button[data-variant=danger]:hover:not([aria-disabled]){color:var(--_danger)}
.rb-button:is([aria-disabled],:disabled){opacity:.42;cursor:default}
.rb-button[aria-busy]{cursor:progress}
:is(.rb-dialog,.rb:not(:has(>.rb-dialog))) .rb-button[aria-busy]>.rb-icon{animation:rb-appear .6s .3s infinite alternate-reverse}
`;

const fields = /* css */ `
.rb-field{position:relative;min-width:0}
.rb-label{display:block;width:fit-content;margin:0 0 .25rem;color:var(--_muted);font-size:.929em;font-style:normal;font-weight:500;
  line-height:1.125rem;overflow-wrap:anywhere}
.rb-field[data-required]>.rb-label>.rb-mark::before{content:"*";margin-inline-start:.2em;color:var(--_danger)}
.rb-field[data-dirty]>.rb-label>.rb-mark::after{content:"";display:inline-block;width:6px;height:6px;margin-inline-start:.4em;
  border:3px solid var(--_accent);border-radius:50%;vertical-align:.1em}
.rb-control{position:relative;display:flex;align-items:center;min-height:var(--_height);border-radius:var(--_radius);color:var(--_color,var(--_text))}
.rb-control:has(.rb-input){border:1px solid var(--_border);background:var(--_field)}
.rb-control:has(.rb-input):hover{border-color:color-mix(in srgb,var(--_border),var(--_muted))}
.rb-field:is([data-readonly],[data-disabled])>.rb-control:has(.rb-input){border-color:var(--_line);background:var(--_subtle)}
.rb-field[data-disabled]>.rb-control{color:var(--_muted)}
.rb .rb-field>.rb-control:has(.rb-input:focus){border-color:var(--_accent);outline:1px solid var(--_accent);box-shadow:0 0 0 4px var(--_tint)}
.rb .rb-field[data-invalid]>.rb-control{--_accent:var(--_danger);--_tint:color-mix(in srgb,var(--_danger) 11%,transparent)}
.rb .rb-field[data-invalid]>.rb-control:has(.rb-input){border-color:var(--_danger)}
.rb-field[data-busy]>.rb-control::after{content:"";position:absolute;inset:auto 4px 0;height:2px;border-radius:1px;background:var(--_accent);
  opacity:0;animation:rb-pulse .7s .3s infinite alternate}
@keyframes rb-pulse{to{opacity:.7}}
.rb .rb-input{flex:1;width:100%;min-width:0;height:calc(var(--_height) - 2px);margin:0;padding:0 .5625rem;border:0;border-radius:inherit;outline:0;
  background:none;box-shadow:none;color:inherit;font:inherit;text-overflow:ellipsis;scroll-margin-block:2.5rem}
.rb-input::placeholder{color:var(--_muted);opacity:.85}
.rb-input[data-align=end]{text-align:end;font-variant-numeric:tabular-nums}
.rb[dir=rtl] .rb-input[data-align=end]{direction:ltr;text-align:left}
.rb-control .rb-button{min-height:calc(var(--_height) - 6px);border-radius:calc(var(--_radius) - 2px);outline-offset:-2px}
.rb-control .rb-button[data-icon-only]{width:calc(var(--_height) - 6px)}
.rb-control>.rb-button:last-of-type{margin-inline-end:2px}
.rb-help,.rb-issue{margin-top:.25rem;font-size:.893em;font-style:normal;font-weight:400;text-align:start;white-space:normal;overflow-wrap:anywhere}
.rb-help{color:var(--_muted)}
.rb-issue{display:flex;gap:.3em;color:var(--_danger)}
.rb-issue[data-severity=warning]{color:var(--_warning)}
.rb-issue>.rb-icon{height:1lh}
.rb-field[data-compact]>:is(.rb-label,.rb-help),.rb-unseen{position:absolute;width:1px;height:1px;margin:0;overflow:hidden;clip-path:inset(50%);white-space:nowrap}
.rb-check{flex:none;width:1rem;height:1rem;margin:0;accent-color:var(--_accent);cursor:pointer}
.rb-check:indeterminate{accent-color:var(--_border)}
.rb-field:is([data-readonly],[data-disabled]) .rb-check{accent-color:var(--_muted);cursor:default}
`;

const dialogs = /* css */ `
.rb-dialog{width:min(28rem,100vw - 1.5rem);max-width:none;max-height:calc(100dvh - 3rem);margin:auto;padding:0;overflow:hidden;
  border:1px solid var(--_line);border-radius:calc(var(--_radius)*2);background:var(--_surface);color:var(--_text);box-shadow:var(--_shadow)}
.rb-dialog[open]{display:flex;flex-direction:column}
.rb-dialog[data-size=large]{width:min(54rem,100vw - 1.5rem);margin-top:min(10dvh,5rem);max-height:calc(100dvh - 2*min(10dvh,5rem))}
.rb-dialog::backdrop{background:#0d101773;animation:rb-appear .12s}
.rb-dialog-title{margin:0;padding:1.125rem 1.25rem 0;color:inherit;font:inherit;font-size:1.143em;font-weight:600;overflow-wrap:anywhere}
.rb-dialog-body{padding:1.25rem;overflow:auto}
.rb-dialog-title+.rb-dialog-body{padding-top:.75rem}
.rb-dialog-footer{display:flex;flex-wrap:wrap;justify-content:end;gap:.5rem;padding:.75rem 1.25rem;border-top:1px solid var(--_line);background:var(--_subtle)}
.rb-dialog-footer:empty{display:none}
.rb-dialog-footer>.rb-button{min-width:5rem}
.rb-dialog-footer:not(:has([data-variant=primary]))>.rb-button[data-variant=danger]:is(*,:hover:not([aria-disabled])){border-color:transparent;background-color:var(--_danger);color:var(--_on-accent)}
`;

/** What every form needs: the theme, groups, texts, buttons, the frame of a field, and dialogs. */
export const baseStyles: string = theme + layout + buttons + fields + dialogs;
