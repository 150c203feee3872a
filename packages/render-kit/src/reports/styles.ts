/** The frame of a preview, and the bar of parameters above it. The report brings its own styles. */
export const reportStyles = /* css */ `
.rb-report{min-height:8rem;max-height:var(--rb-report-height,75dvh);padding:min(1.5rem,2vw);overflow:auto;contain:inline-size;
  border:1px solid var(--_line);border-radius:var(--_radius);background:light-dark(#e9ebef,#0f1115)}
.rb-app-screen .rb-report,.rb-dialog .rb-report{max-height:none}
.rb-dialog .rb-report{max-height:calc(80dvh - 9rem);padding:min(.75rem,2vw)}
.rb-report[aria-busy=true]>.rb-report-sheet{opacity:.5;transition:opacity .2s .15s}
.rb-report-notice{color:var(--_muted);text-align:center}
.rb-report-notice:not(:empty){padding:2.5rem 1rem}
.rb .rb-group.rb-report-bar>.rb-group-body{gap:var(--_gap) .5rem}
.rb .rb-group.rb-report-bar>.rb-group-body>.rb-field{flex:1 1 9rem;max-width:14rem}
.rb-report-bar>.rb-group-body>.rb-button:last-child{margin-inline-start:auto}
`;
