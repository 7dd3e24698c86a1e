// The API as the plug-ins load it, which is as quickly as the command starts.
import { join } from "node:path";
import { requireBundle } from "./cached-bundles";

module.exports = requireBundle(join(__dirname, "index.cjs"));
