import { join } from "node:path";
import { requireBundle } from "./cached-bundles";

requireBundle(join(__dirname, "cli.cjs"));
