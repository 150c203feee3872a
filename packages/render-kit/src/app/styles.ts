const frame = /* css */ `
.rb.rb-app{--_side:var(--rb-side,light-dark(#f6f7f9,#121419));--_bar:2.625rem;--_pad:1rem;
  container:rb-app/inline-size;position:relative;display:flex;height:var(--rb-app-height,100dvh);padding:0;overflow:clip}
.rb-app-main{display:flex;flex:1;flex-direction:column;min-width:0}
.rb-app>.rb{display:contents}
.rb-app>.rb>.rb-group{display:none}
.rb-app-skip{position:absolute;z-index:4;inset:.5rem auto auto .5rem;padding:.375rem .75rem;border:0;border-radius:var(--_radius);
  background:var(--_accent);color:var(--_on-accent);font:inherit}
.rb-app-skip:not(:focus){clip-path:inset(50%)}
.rb-app-name{min-width:0;overflow:hidden;text-overflow:ellipsis;white-space:nowrap}
`;

const menu = /* css */ `
.rb-app-side{display:flex;flex:none;flex-direction:column;width:var(--rb-side-width,14rem);border-inline-end:1px solid var(--_line);background:var(--_side)}
.rb-app-brand{display:flex;flex:none;align-items:center;gap:.5625rem;height:calc(var(--_bar) + .5rem);padding-inline:.875rem .5rem}
.rb-app-brand>.rb-icon{box-sizing:content-box!important;padding:.25rem;border-radius:var(--_radius);background:var(--_accent);color:var(--_on-accent);stroke-width:1.9}
.rb-app-brand>h1{flex:1;margin:0;color:inherit;font:inherit;font-size:1.071em;font-weight:600;letter-spacing:-.01em;
  max-height:2lh;line-height:1.2;white-space:normal}
.rb-app-search{position:relative;display:flex;flex:none;align-items:center;margin:0 .625rem .375rem;color:var(--_muted)}
.rb-app-search>.rb-icon{position:absolute;inset-inline-start:.5rem;pointer-events:none}
.rb .rb-app-search>input{box-sizing:border-box;width:100%;height:var(--_height);margin:0;padding:0;padding-inline:2rem .5rem;border:1px solid var(--_line);border-radius:var(--_radius);
  outline-offset:-1px;background:var(--_surface);color:var(--_text);font:inherit;appearance:none}
.rb-app-search>input::placeholder{color:var(--_muted);opacity:1}
@media (hover:hover){.rb-app-search:has(:placeholder-shown)::after{content:attr(data-hint)/"";position:absolute;inset-inline-end:.5rem;font-size:.786em;pointer-events:none}}
.rb-app-side ul{margin:0;padding:0;list-style:none}
.rb-app-side .rb-app-menu{min-height:0;padding:0 .625rem .75rem;overflow-y:auto;overscroll-behavior:contain;scrollbar-width:thin}
.rb-app-menu ul ul{margin-inline-start:.9375rem;padding-inline-start:.25rem;border-inline-start:1px solid var(--_line)}
.rb-app-menu>li:has(>ul)+li:not(:has([data-kind=submenu])){margin-top:.625rem}
.rb .rb-app-entry{display:flex;align-items:center;gap:.5rem;width:100%;min-height:calc(var(--_height) - 2px);margin:1px 0 0;padding:0 .5rem;border:0;border-radius:var(--_radius);
  outline-offset:-2px;background:none;color:inherit;font:inherit;text-align:start;text-decoration:none;cursor:pointer}
.rb-app-entry>.rb-icon{color:var(--_muted);stroke-width:1.2}
.rb .rb-app-entry:is(:hover,[data-best]):not([aria-disabled]){background:var(--_hover)}
.rb .rb-app-entry[aria-current]:is(*,:hover:not([aria-disabled])){background:var(--_tint);color:var(--_accent);font-weight:500}
.rb-app-entry[aria-current]>.rb-icon{color:inherit}
.rb .rb-app-entry[aria-disabled]{opacity:.45;cursor:default}
.rb-app-entry[aria-busy]>.rb-icon{animation:rb-appear .6s .3s infinite alternate-reverse}
.rb-app-entry[data-dirty]::after{content:"";flex:none;margin-inline:auto .125rem;border:3px solid var(--_accent);border-radius:50%}
.rb .rb-app-entry[data-kind=submenu]{flex-direction:row-reverse;justify-content:space-between;color:var(--_muted)}
.rb .rb-app-menu>li>[data-kind=submenu]{margin-top:.375rem;font-size:.857em;font-weight:600}
.rb-app-entry[aria-expanded=false]>.rb-icon{rotate:-90deg}
.rb[dir=rtl] .rb-app-entry[aria-expanded=false]>.rb-icon{rotate:90deg}
.rb-app-none:not(:empty){padding:0 1.125rem;color:var(--_muted)}
.rb .rb-app-toggle,.rb .rb-app-shut,.rb-app-scrim,.rb-app-bar>h1{display:none}
@container rb-app (width<56rem){
  .rb .rb-app-toggle,.rb .rb-app-shut{display:inline-flex}
  .rb-app-side{position:absolute;z-index:3;inset-block:0;inset-inline-start:0;width:min(18rem,85%);box-shadow:var(--_shadow)}
  .rb-app:not([data-drawer])>:is(.rb-app-side,.rb-app-skip){display:none}
  .rb-app:not([data-drawer]) .rb-app-bar>h1{display:block}
  .rb-app[data-drawer]>.rb-app-side{animation:rb-appear .12s}
  .rb-app[data-drawer]>.rb-app-scrim{position:absolute;z-index:2;inset:0;display:block;background:#0d101773;animation:rb-appear .12s}
  .rb-app-main{--_pad:.75rem}
}
`;

const tabs = /* css */ `
.rb-app-bar{display:flex;flex:none;align-items:center;min-height:var(--_bar);background:var(--_side);box-shadow:inset 0 -1px var(--_line)}
.rb-app-bar>.rb-app-toggle{margin-inline:.375rem}
.rb-app-tabs{display:flex;flex:1;align-self:stretch;min-width:0;overflow-x:auto;scrollbar-width:none}
.rb .rb-app-tab{display:flex;flex:none;align-items:center;gap:.4375rem;max-width:15rem;margin:0;padding:0;padding-inline:.875rem .375rem;border:0;border-inline-end:1px solid var(--_line);
  outline-offset:-2px;background:none;color:var(--_muted);font:inherit;font-weight:500;cursor:pointer}
.rb-app-tab>.rb-icon{stroke-width:1.2}
.rb .rb-app-tab:hover{color:var(--_text)}
.rb .rb-app-tab[aria-selected=true]{background:var(--_surface);color:var(--_text);box-shadow:inset 0 2px var(--_accent)}
.rb-app-cross{display:grid;flex:none;place-items:center;width:1.5rem;height:1.5rem;border-radius:calc(var(--_radius) - 2px);color:var(--_muted)}
.rb-app-cross:hover{background:var(--_hover);color:var(--_text)}
.rb-app-cross>*,.rb-app-cross::before{grid-area:1/1}
.rb-app-tab[data-dirty]:not(:hover)>.rb-app-cross::before{content:"";border:4px solid var(--_accent);border-radius:50%}
.rb-app-tab:is([data-dirty],[aria-selected=false]):not(:hover)>.rb-app-cross>*{opacity:0}
@container rb-app (width<56rem){.rb-app-tabs{border-inline-start:1px solid var(--_line)}}
@media (forced-colors:active){.rb-app-tab[aria-selected=true],.rb .rb-app-entry[aria-current]{text-decoration:underline}}
`;

/** A screen's form fills it. Its toolbar stays in view, and its status line is shown in the application's. */
const screens = /* css */ `
.rb .rb-app-screen{--_outer:var(--_pad);container:rb-screen/inline-size;position:relative;display:flex;flex:1;flex-direction:column;min-height:0;outline:0}
.rb-app-screen>.rb{display:grid;flex:1;grid-template:auto minmax(0,1fr) auto/auto minmax(0,1fr);min-height:0;padding:0}
.rb-app-screen>.rb>.rb-group,.rb-app-screen>.rb>.rb-group>.rb-group-body{display:contents}
.rb-app-screen>.rb>.rb-form-title{grid-area:1/1/2/3;align-content:center;min-height:3.25rem;margin:0;padding:.5rem var(--_outer);
  border-bottom:1px solid var(--_line);font-size:1.143em}
/* A title that names the row must not move Next from under the pointer. */
.rb-app-screen>.rb:has(>.rb-group>*>.rb-toolbar:first-child)>.rb-form-title{grid-column:1;width:clamp(9rem,100cqi - 48rem,15rem);padding-inline-end:0;
  overflow:hidden;text-overflow:ellipsis;white-space:nowrap}
.rb .rb-app-screen>.rb>.rb-group>.rb-group-body>.rb-toolbar:first-child{grid-area:1/2;padding:.625rem var(--_outer)}
.rb-app-screen>.rb>.rb-group>.rb-group-body>.rb-toolbar:not(:first-child){grid-area:3/1/4/3;justify-content:end;padding:.625rem var(--_outer);border-top:1px solid var(--_line)}
.rb-app-screen>.rb>.rb-group>.rb-group-body>[data-widget=status]{display:none}
.rb-app-screen [data-name="$body"]{position:relative;grid-area:2/1/3/3;padding:var(--_outer);overflow:auto;scrollbar-width:thin}
.rb-app-screen [data-name="$body"]:not(:has(.rb-fills,>*>[data-widget=grid-frame]:only-child))>.rb-group-body{max-width:var(--rb-screen-width,64rem)}
.rb-app-screen [data-name="$body"]:has(>*>.rb-fills,>*>[data-widget=grid-frame]:only-child)>.rb-group-body{height:100%}
.rb-app-screen [data-name="$body"]>*>[data-widget=grid-frame]:only-child{--rb-grid-height:0px}
.rb-app-screen .rb-fills{flex:1;min-height:0}
.rb-app-screen .rb-fills:not(.rb-splitter){--rb-grid-height:0px}
.rb-app-screen .rb-fills>.rb-table-head>.rb-title{position:absolute;clip-path:inset(50%)}
.rb-app-screen .rb-fills>.rb-table-frame{overflow:auto}
/* Beside a form, the form's own toolbar has these already. */
.rb-app-screen .rb-pane .rb-fills>*>.rb-toolbar>.rb-button:has(>[data-icon=new],>[data-icon=delete]){display:none}
@container rb-screen (width>=46rem){
  .rb-app-screen [data-name="$body"]:has(>*>.rb-splitter.rb-fills){padding:0;overflow:hidden}
  .rb-app-screen .rb-splitter.rb-fills>.rb-panes{grid-template-rows:minmax(0,1fr);height:100%}
  .rb-app-screen .rb-splitter.rb-fills>.rb-panes>.rb-pane{position:relative;padding:var(--_outer);overflow:auto;scrollbar-width:thin}
  .rb-app-screen .rb-splitter.rb-fills>.rb-panes>.rb-splitter-handle{z-index:1;width:9px;margin-inline:-4px;border-radius:0}
  .rb-app-screen .rb-pane>.rb-group:has(>*>.rb-fills),.rb-app-screen .rb-pane>.rb-group>.rb-group-body:has(>.rb-fills){height:100%}
}
@container rb-screen (width<46rem){
  .rb-app-screen>.rb:has(>.rb-group>*>.rb-toolbar:first-child)>.rb-form-title{position:absolute;clip-path:inset(50%)}
  .rb-app-screen [data-name="$body"]:has(>*>.rb-splitter.rb-fills)>.rb-group-body{height:auto}
  .rb-app-screen .rb-splitter.rb-fills>.rb-panes{grid-template-columns:minmax(0,1fr);gap:var(--_gap)}
  .rb-app-screen .rb-splitter.rb-fills>.rb-panes>.rb-splitter-handle{display:none}
  .rb-app-screen .rb-pane .rb-fills:not(.rb-splitter){--rb-grid-height:min(24rem,50dvh);flex:none;height:var(--rb-grid-height)}
}
@container rb-screen (width<30rem){
  .rb .rb-app-screen>.rb>.rb-group>*>.rb-toolbar>.rb-button:has(>.rb-icon):not([data-variant=primary]){gap:0;width:var(--_height);padding:0;font-size:0}
  .rb-app-screen>.rb>.rb-group>*>.rb-toolbar>.rb-button>.rb-icon{font-size:.875rem}
}
.rb-app-notice{display:grid;justify-items:center;gap:.625rem;max-width:32rem;margin:auto;padding:1.5rem;color:var(--_muted);text-align:center;overflow-wrap:anywhere}
.rb-app-notice>.rb-icon{width:2rem;height:2rem;stroke-width:.8}
.rb-app-notice>p{margin:0}
.rb-app-notice>h2{margin:0;color:var(--_text);font:inherit;font-size:1.143em;font-weight:600}
.rb-app-notice[data-loading]{animation:rb-appear .2s .25s backwards}
`;

const status = /* css */ `
.rb-app-status{display:flex;flex:none;align-items:center;gap:1rem;min-height:1.875rem;padding-inline:var(--_pad) .5rem;border-top:1px solid var(--_line);
  background:var(--_side);color:var(--_muted);font-size:.893em}
.rb-app-said{flex:1 1 auto;min-width:0;padding-block:.25rem;color:var(--_color,var(--_text));overflow-wrap:anywhere}
@container rb-app (width<36rem){.rb-app-said:not(:empty)+.rb-app-name{display:none}}
.rb .rb-app-switch{position:relative;display:flex;flex:none;align-items:center;gap:.4375rem;min-height:1.5rem;margin:0;padding:0 .5rem;border:0;border-radius:var(--_radius);
  outline-offset:-1px;background:none;color:inherit;font:inherit;cursor:pointer}
.rb .rb-app-switch:is(:hover,[aria-checked=true]){color:var(--_text)}
.rb .rb-app-switch[aria-disabled]{cursor:default}
.rb-app-switch::before{content:"";width:1.5rem;height:.875rem;border:1px solid transparent;border-radius:1rem;background:var(--_border)}
.rb-app-switch::after{content:"";position:absolute;inset-inline-start:.625rem;border:.3125rem solid var(--_surface);border-radius:50%;transition:inset-inline-start .1s}
.rb-app-switch[aria-checked=true]::before{background:var(--_accent)}
.rb-app-switch[aria-disabled]::before{background:var(--_muted)}
.rb-app-switch[aria-checked=true]::after{inset-inline-start:1.25rem}
`;

/** The styles of an application's frame. They build on those of forms. */
export const appStyles: string = frame + menu + tabs + screens + status;
