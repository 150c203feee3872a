import { PGlite } from "@electric-sql/pglite";
import { worker } from "@electric-sql/pglite/worker";

// Each tab starts this worker. One of them opens the data, and answers for all.
worker({ init: () => PGlite.create("idb://rowbound-demo") });
